/** Finds the classes of a JDK or JRE. Nothing of it is run. */
import { delimiter } from 'node:path';
import { fileNameOf, folderOf, joinPath, normalizePath } from '../../../base/paths.js';
import type { JavaHost } from '../host.js';

const HOMES = ['.', 'jre', 'Contents/Home', 'Contents/Home/jre'];
const LIBRARIES = ['lib/modules', 'lib/rt.jar'];
/** On macOS, the `java` on the path is a stub that looks here. */
const MAC_FOLDER = '/Library/Java/JavaVirtualMachines';

/** The runtime image, or up to Java 8 the jar. */
export function libraryOfJdk(host: JavaHost, home: string): string | undefined {
  return HOMES.flatMap((inner) => LIBRARIES.map((library) => joinPath(home, inner, library))).find((path) =>
    host.filesIn(folderOf(path)).has(fileNameOf(path)),
  );
}

function* likelyHomes(host: JavaHost): Generator<string> {
  const { JAVA_HOME, PATH, Path } = host.environment;
  if (JAVA_HOME) yield normalizePath(JAVA_HOME);
  for (const folder of (PATH ?? Path ?? '').split(delimiter).filter(Boolean)) {
    const program = host.realPath(`${folder}/java`) ?? host.realPath(`${folder}/java.exe`);
    if (program === undefined) continue;
    yield folderOf(folderOf(program));
    if (program === '/usr/bin/java')
      yield* [...host.foldersIn(MAC_FOLDER)].toReversed().map((name) => joinPath(MAC_FOLDER, name));
  }
}

export function findJdk(host: JavaHost): string | undefined {
  for (const home of likelyHomes(host)) {
    const library = libraryOfJdk(host, home);
    if (library) return library;
  }
  return undefined;
}
