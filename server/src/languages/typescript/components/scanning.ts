/** Finds the components under a folder. */
import { NONE, unique, uniqueBy } from '../../../base/collections.js';
import { fileNameOf, folderOf, isWithin, joinPath, relativePath } from '../../../base/paths.js';
import { textAt } from '../../../base/text.js';
import { decapitalize, type AnnotatedClass, type Scan } from '../../../model/components.js';
import { simpleNameOf } from '../../../model/definitions.js';
import { isTaken, packagePatternOf, withOuterPackages, type Candidate } from '../../../model/scan-filters.js';
import type { ClassLookup } from '../../../types/classes.js';
import type { Discovery } from '../../../types/components.js';
import type { Type } from '../../../types/model.js';
import { isDeclarationFile, withoutSourceExtension } from '../file-kinds.js';
import { candidateModules, parseClassName } from '../modules/class-names.js';
import type { Modules } from '../modules/modules.js';
import { dottedPrefixOf } from '../modules/dotted-prefix.js';
import type { AnnotatedFiles, ReadClass } from './annotated-files.js';
import { named, STEREOTYPES } from './annotations.js';
import { layersOf } from './wiring.js';

/** Importing one would run its tests. */
const TEST_FILE = /\.(?:test|spec)\.\w+$|\/__(?:tests|mocks)__\//;

export interface Scanner {
  readonly modules: Modules;
  readonly files: AnnotatedFiles;
  findClass(name: string, fromFile: string): ClassLookup;
}

function instanceOf(scanner: Scanner, className: string, fromFile: string): Type | undefined {
  const lookup = scanner.findClass(className, fromFile);
  return lookup.kind === 'found' ? lookup.target.instanceType() : undefined;
}

/** With the `@Bean` methods that it inherits. */
function withInherited(scanner: Scanner, { annotated, annotations, written }: ReadClass): AnnotatedClass {
  const mayInherit = written.hasBase && (named(annotations, 'Configuration') || annotated.methods.length > 0);
  const layers = mayInherit ? layersOf(scanner.files, instanceOf(scanner, annotated.className, annotated.file)) : NONE;
  const methods = uniqueBy(
    layers.flatMap((layer) => layer.annotated.methods),
    ({ declared }) => declared.text,
  );
  return methods.length > annotated.methods.length ? { ...annotated, methods } : annotated;
}

/** A filter may take a class that has no decorator, of which only the compiler knows more than the name. */
function plainClassOf({ modules }: Scanner, file: string, name: string): AnnotatedClass[] {
  const found = modules.get({ kind: 'file', path: file }).named(name);
  const [place] = found?.isClass && !found.obstacle() ? found.places() : NONE;
  if (!found || place?.file !== file) return [];
  const declared = textAt(name, place.start);
  const plain = { names: NONE, scope: undefined, isLazy: undefined, isPrimary: false, isConditional: false };
  const lists = { profiles: NONE, qualifiers: NONE, dependsOn: NONE, methods: NONE, resources: NONE, valueFiles: NONE };
  const className = `./${withoutSourceExtension(fileNameOf(file))}#${found.origin.exportName}`;
  return [{ ...place, ...plain, ...lists, declared, className, defaultName: decapitalize(name) }];
}

function candidateOf(scanner: Scanner, scan: Scan, file: string, name: string, read: ReadClass | undefined): Candidate {
  const { modules } = scanner;
  const has = (...names: string[]): boolean => read?.annotations.some((one) => names.includes(one.name)) ?? false;
  return {
    get fullName() {
      return (dottedPrefixOf(modules.program, file) ?? '') + name;
    },
    hasStereotype: () => has(...STEREOTYPES, 'ConfigurationProperties'),
    hasAnnotation(written) {
      const wanted = simpleNameOf(written);
      if (wanted === 'Component') return has(...STEREOTYPES);
      return has(wanted) || (read?.written.decorators.some(({ path }) => path.at(-1) === wanted) ?? false);
    },
    isAssignableTo(className) {
      const wanted = instanceOf(scanner, className, scan.file);
      const own = modules.get({ kind: 'file', path: file }).named(name)?.instanceType();
      const declared = wanted?.declaration();
      if (!wanted || !own) return wanted && false;
      return declared?.isClass ? own.isInstanceOf(declared) : wanted.acceptedAmong([own]).size > 0;
    },
  };
}

const isPath = (text: string): boolean => /^\.\.?(?:\/|$)/.test(text);

const isScanned = ({ modules: { program } }: Scanner, file: string): boolean =>
  !isDeclarationFile(file) && !TEST_FILE.test(file.slice(program.host.root.length));

/** The folders with sources: as packages, or once a dot is typed as paths. */
export function packagesFor(scanner: Scanner, typed: string, fromFile: string): string[] {
  const { program } = scanner.modules;
  const files = uniqueBy(
    program.config().files.filter((file) => isScanned(scanner, file)),
    folderOf,
  );
  const asPaths = (): string[] =>
    files
      .map((file) => relativePath(folderOf(fromFile), folderOf(file)))
      .flatMap((path) => withOuterPackages(isPath(path) ? path : `./${path}`, '/'))
      .filter((path) => !/[./]$/.test(path));
  const names = files
    .flatMap((file) => withOuterPackages(dottedPrefixOf(program, file)?.slice(0, -1) ?? ''))
    .filter(Boolean);
  // Sources that lie directly in a root are in no package.
  return unique(typed.startsWith('.') || names.length === 0 ? asPaths() : names);
}

function filesIn(scanner: Scanner, name: string, fromFile: string): string[] {
  const { files, sourceRoots } = scanner.modules.program.config();
  const [folder, pattern] = [joinPath(folderOf(fromFile), name), packagePatternOf(name)];
  const isInPackage = (file: string): boolean =>
    sourceRoots.some(
      (root) => isWithin(root, file) && pattern.test(`${folderOf(file)}/`.slice(root.length + 1).replaceAll('/', '.')),
    );
  return files.filter(
    (file) => (isPath(name) ? isWithin(folder, file) : isInPackage(file)) && isScanned(scanner, file),
  );
}

export function scanFor(scanner: Scanner, scan: Scan): Discovery {
  let unseen: string | undefined;
  const doubt = (what: string): void => void (unseen ??= what);
  const packages = scan.packages.map(({ text }) => ({ text, files: filesIn(scanner, text, scan.file) }));
  const classes = unique(packages.flatMap(({ files }) => files))
    .toSorted()
    .flatMap((file) => {
      const decorated = scanner.files.at(file)?.classes ?? NONE;
      const others = scan.includes.length > 0 ? scanner.modules.program.outlineOf(file).classes : NONE;
      const takes = (name: string, read?: ReadClass): boolean =>
        isTaken(scan, candidateOf(scanner, scan, file, name, read), doubt);
      return [
        ...decorated
          .filter((read) => !read.written.isAbstract && takes(read.written.name.text, read))
          .map((read) => withInherited(scanner, read)),
        ...others
          .filter((name) => !decorated.some(({ written }) => written.name.text === name) && takes(name))
          .flatMap((name) => plainClassOf(scanner, file, name)),
      ];
    });
  return { classes, unseen, emptyPackages: packages.filter(({ files }) => files.length === 0).map(({ text }) => text) };
}

/** Asks the compiler nothing for the many classes that have no `@Bean` method. */
export function discoverFrom(scanner: Scanner, className: string, fromFile: string): Discovery | undefined {
  const parsed = parseClassName(className);
  for (const module of candidateModules(scanner.modules.program, parsed, folderOf(fromFile))) {
    const read = (module.kind === 'file' ? scanner.files.at(module.path) : undefined)?.classes.find(
      ({ written }) =>
        written.exportName === (parsed.name ?? 'default') ||
        (parsed.form === 'dotted' && written.exportName === 'default' && written.name.text === parsed.name),
    );
    const found = read && withInherited(scanner, read);
    if (found) return found.methods.length > 0 ? { classes: [found], unseen: undefined } : undefined;
    if (module.kind === 'file' && scanner.modules.program.outlineOf(module.path).classes.includes(parsed.name ?? ''))
      break;
  }
  return undefined;
}
