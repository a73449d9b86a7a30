/** What a class name in a bean file leads to, and what it proves if that is nowhere. */
import { nearest, slipOf } from '../../../base/nearest.js';
import type { ClassLookup } from '../../../types/classes.js';
import type { JavaClass } from '../classes/java-class.js';
import { topLevelNameOf, type Loaders, type ModuleLoader } from '../classes/loaders.js';
import { lastNameOf, packageOf, qualify } from '../declarations.js';
import { usesLombok } from '../sources/lombok.js';
import { beanClassOf } from './bean-class.js';

const NAME = /^[\p{L}\p{N}_$]+(?:\.[\p{L}\p{N}_$]+)*$/u;
const ADD_JAR =
  "Build the project once, so that its jars are downloaded, or name them under 'java.classPath' in beanlens.json.";
const ADD_JDK = "Install a JDK, or name one under 'java.home' in beanlens.json.";
const MEND_SOURCE = { reason: 'its source has a syntax error', advice: 'It is checked again once that is mended.' };

const unknowable = (reason: string, advice: string): ClassLookup => ({ kind: 'unknowable', reason, advice });

/** Spring reads the last dot as a `$` too, and only the last. */
const spellingsOf = (name: string): string[] => [name, name.replace(/\.(?=[^.]*$)/, '$')];

function doubtOf({ source }: JavaClass): { reason: string; advice: string } {
  if (!source) return { reason: 'the version that the application runs with is a guess', advice: ADD_JAR };
  return source.isBroken
    ? MEND_SOURCE
    : { reason: 'several modules have a class of this name', advice: 'Move this file into the module that it is for.' };
}

const foundAs = (found: JavaClass): ClassLookup => ({
  kind: 'found',
  target: beanClassOf(found),
  ...(!found.isSure && { doubt: doubtOf(found) }),
});

/** Where the name goes on after that of a class. */
function missingMember(loader: ModuleLoader, name: string): ClassLookup | undefined {
  const cuts = [...name.matchAll(/(?<=\p{Lu}[^.$]*)[.$]/gu)].map(({ index }) => index);
  for (const cut of cuts.toReversed()) {
    const outer = spellingsOf(name.slice(0, cut))
      .map((spelling) => loader.findInPlace(spelling))
      .find(Boolean);
    if (!outer) continue;
    if (!outer.isSure) return { kind: 'unknowable', ...doubtOf(outer) };
    const { name: outerName, memberClasses, hasUnseenMembers } = outer.declaration;
    const [inner = '', ...deeper] = name.slice(cut + 1).split(/[.$]/);
    const near = memberClasses.includes(inner) ? inner : nearest(inner, memberClasses);
    const meant = near && [outerName, near, ...deeper].join('$');
    if (near === inner)
      return meant === name
        ? undefined
        : { kind: 'missing', reason: "a class that is nested twice is written with '$'", meant };
    if (hasUnseenMembers || /^\d/.test(inner) || usesLombok(outer.declaration, outer.source?.imports ?? []))
      return unknowable(
        'only the build would make it',
        "Name the build's output under 'java.classPath' in beanlens.json.",
      );
    return { kind: 'missing', reason: `${lastNameOf(outerName)} has no class '${inner}' inside`, meant };
  }
  return undefined;
}

/** A jar may hold any class, even one of a package that is in source, so a miss is never more than likely. */
function nearMiss({ sources, classPath }: Loaders, loader: ModuleLoader, name: string): string | undefined {
  const packageName = packageOf(name);
  const jdk = /^javax?\./.test(name) ? classPath.jdk() : undefined;
  const libraries = [
    ...(jdk ? [jdk] : []),
    ...loader.libraries.filter(({ isGuess }) => !isGuess).map(({ library }) => library),
  ];
  const neighbours = [
    ...sources.namesInPackage(packageName),
    ...libraries.flatMap((library) => library.packages().get(packageName) ?? []),
  ];
  const near = slipOf(lastNameOf(name), neighbours.map(lastNameOf));
  if (near) return qualify(packageName, near);
  const namesakes = sources.javaFiles(lastNameOf(name)).map((path) => sources.nameOfFile(path));
  return nearest(name, namesakes, 2);
}

export function lookUpClass(loaders: Loaders, written: string, fromFile: string): ClassLookup {
  const name = written.trim();
  if (name === '') return { kind: 'missing', reason: 'the name is empty' };
  if (!NAME.test(name)) return unknowable('this is not the name of a class', 'A build step may put one in its place.');
  const { sources, classPath } = loaders;
  const loader = loaders.of(fromFile);
  const [plain = name, nested = name] = spellingsOf(name);
  const found = loader.findInPlace(plain) ?? loader.findInPlace(nested) ?? loader.find(plain);
  if (found) return foundAs(found);
  const topName = topLevelNameOf(name);
  const language = sources.otherLanguageFor(topName);
  if (language)
    return unknowable(
      `it is written in ${language}`,
      "Name the build's output under 'java.classPath' in beanlens.json.",
    );
  if (sources.hasBrokenFile(topName)) return { kind: 'unknowable', ...MEND_SOURCE };
  const member = missingMember(loader, name);
  if (member) return member;
  const elsewhere = loader.findInOtherModules(name);
  if (elsewhere) return foundAs(elsewhere);
  const meant = nearMiss(loaders, loader, topName);
  if (meant)
    return {
      kind: 'missing',
      reason: 'it is in none of the sources and jars that were read',
      meant: meant + name.slice(topName.length),
      isUnproven: true,
    };
  if (name.startsWith('java.') && !classPath.jdk()) return unknowable('no JDK was found', ADD_JDK);
  return unknowable('it is in none of the sources and jars that were found', ADD_JAR);
}
