/** The classes that a bean file could name. Names come from listings, and only the classes that are shown are read. */
import { unique } from '../../../base/collections.js';
import { folderOf, relativePath } from '../../../base/paths.js';
import type { ClassCatalog, ClassChoices, NamedClass } from '../../../types/classes.js';
import type { Library } from '../class-path/library.js';
import type { JavaClass } from '../classes/java-class.js';
import type { Loaders } from '../classes/loaders.js';
import { ancestorsOf, classTypeOf } from '../classes/types.js';
import { lastNameOf, packageOf } from '../declarations.js';
import { beanClassOf } from './bean-class.js';

const MAX_CLASSES = 100;
/** The ranks below this are of names that start as typed. */
const CLOSE = 2;
const MIN_LETTERS_FOR_LIBRARIES = 3;
/** The JDK's own workings, and classes without a name. */
const HIDDEN = /^(?:sun|jdk|com\.sun)\.|\$\d|-info$/;

/** Lower is likelier: the whole simple name, its start, its capitals as in `DMDS`, a part of it, the package. */
function rankerFor(typed: string): (name: string) => number | undefined {
  const wantedPackage = packageOf(typed);
  const wanted = lastNameOf(typed).toLowerCase();
  const humps = new RegExp(
    `^${(lastNameOf(typed).match(/\p{Lu}[\p{Ll}\p{N}]*|[\p{Ll}\p{N}]+/gu) ?? []).join('[^A-Z]*(?:[A-Z][^A-Z]*)*?')}`,
  );
  return (name) => {
    if (!name.startsWith(wantedPackage)) return undefined;
    const simpleName = wanted.includes('$')
      ? lastNameOf(name)
      : name.slice(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    const at = simpleName.toLowerCase().indexOf(wanted);
    const rank =
      at === 0
        ? Number(simpleName.length > wanted.length)
        : humps.test(simpleName)
          ? 2
          : at > 0
            ? 3
            : name.startsWith(typed)
              ? 4
              : undefined;
    return rank !== undefined && typed.includes('.') && packageOf(name) !== wantedPackage ? rank + 5 : rank;
  };
}

const named = (found: JavaClass): NamedClass => ({ text: found.declaration.name, target: beanClassOf(found) });

export function catalogOf(loaders: () => Loaders): ClassCatalog {
  const sourceNames = (simpleName?: string): string[] => {
    const { sources } = loaders();
    return unique(sources.javaFiles(simpleName).map((path) => sources.nameOfFile(path)));
  };
  const findAll = (names: readonly string[], fromFile: string): JavaClass[] =>
    names.flatMap((name) => loaders().of(fromFile).find(name) ?? loaders().of(fromFile).findInOtherModules(name) ?? []);
  function librariesOf(fromFile: string): Library[] {
    const visible = [...loaders().of(fromFile).libraries, ...loaders().allLibraries()];
    return unique([loaders().classPath.jdk() ?? [], visible.map(({ library }) => library)].flat());
  }

  function withNested(found: JavaClass): JavaClass[] {
    const { name, memberClasses } = found.declaration;
    const nested = found.source ? memberClasses.flatMap((member) => found.loader.find(`${name}$${member}`) ?? []) : [];
    return [found, ...nested.filter(({ declaration }) => declaration.isStatic).flatMap(withNested)];
  }

  function choicesFor(typed: string, fromFile: string): ClassChoices {
    const rankOf = rankerFor(typed);
    const rankOfOuter = rankerFor(typed.replace(/\$.*/, ''));
    const own = sourceNames();
    const wantsLibraries = typed.length >= MIN_LETTERS_FOR_LIBRARIES;
    const packages = wantsLibraries
      ? librariesOf(fromFile)
          .flatMap((library) => [...library.packages()])
          .filter(([name]) => !HIDDEN.test(`${name}.`))
      : [];
    const ranked = (
      names: readonly string[],
      rank: typeof rankOf,
      handicap: number,
    ): { name: string; rank: number }[] =>
      names.flatMap((name) => {
        const found = rank(name);
        return found === undefined || (handicap > 0 && HIDDEN.test(name)) ? [] : [{ name, rank: found + handicap }];
      });
    const matches = [...ranked(own, rankOfOuter, 0), ...packages.flatMap(([, names]) => ranked(names, rankOf, 1.5))];
    const best = unique(matches.toSorted((a, b) => a.rank - b.rank).map(({ name }) => name)).slice(0, MAX_CLASSES);
    const classes = findAll(best, fromFile)
      .flatMap(withNested)
      .filter(({ source, declaration }) => source ?? declaration.visibility === 'public');
    const prefix = typed.slice(0, typed.lastIndexOf('.') + 1);
    const below =
      prefix === ''
        ? []
        : unique([...own.map(packageOf), ...packages.map(([name]) => name)]).filter((name) => name.startsWith(typed));
    const starts = unique(below.map((name) => prefix + name.slice(prefix.length).replace(/\..*/, '')));
    return {
      classes: classes.map((found) => ({
        ...named(found),
        isClose: (rankOf(found.declaration.name) ?? CLOSE) < CLOSE,
      })),
      starts: starts.map((text) => ({ text: `${text}.`, kind: 'folder' })),
      isIncomplete: true,
    };
  }

  return {
    choicesFor,
    beside: (name, fromFile) => findAll(loaders().sources.namesInPackage(packageOf(name)), fromFile).map(named),
    named: (simpleName, fromFile) => findAll(sourceNames(simpleName), fromFile).map(named),
    implementing: (typeName, fromFile) =>
      findAll(sourceNames(), fromFile)
        .filter((found) =>
          ancestorsOf(classTypeOf(found)).some(({ name }) => name === typeName || lastNameOf(name) === typeName),
        )
        .map(named),
    // A class takes its package and name from its file's place, so Java's tools change them together.
    nameAfterMove({ text, target: { home } }, _, after) {
      const file = home && 'file' in home ? home.file : '';
      const name = loaders().sources.nameOfFile(file);
      const root = name.split('.').reduce((folder) => folderOf(folder), file);
      const moved = relativePath(root, after(file));
      const isKept = !text.startsWith(name) || moved.startsWith('..') || !moved.endsWith('.java');
      return isKept ? text : moved.slice(0, -'.java'.length).replaceAll('/', '.') + text.slice(name.length);
    },
  };
}
