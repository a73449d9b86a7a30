/** What is wrong with a project's class path, as far as it has been read. */
import { isWithin, joinPath, relativePath } from '../../../base/paths.js';
import { placeOf, type Place } from '../../../base/text.js';
import type { ProjectProblem } from '../../../types/project-types.js';
import { BUILD_FILES, type ClassPath } from '../class-path/class-path.js';
import type { JavaHost } from '../host.js';

const warning = (place: Place, message: string): ProjectProblem => ({
  ...place,
  code: 'unknown-resource',
  severity: 'warning',
  message,
});

/** A jar has no text to mark, so its notice goes to a build file, or else to `beanFile`. */
export function problemsOf(host: JavaHost, classPath: ClassPath, beanFile: string | undefined): ProjectProblem[] {
  const { root } = host;
  const holders = [root, ...(beanFile ? [classPath.moduleOf(beanFile)] : [])].flatMap((folder) =>
    BUILD_FILES.filter((name) => host.filesIn(folder).has(name)).map((name) => joinPath(folder, name)),
  );
  const unread = [...classPath.notices.causes].flatMap(([path, cause]) => {
    const isOwn = isWithin(root, path);
    const file = isOwn && path.endsWith('/pom.xml') ? path : (holders[0] ?? beanFile);
    const message = `'${isOwn ? relativePath(root, path) : path}' cannot be read: ${cause}. Beanlens goes on without it.`;
    return file === undefined ? [] : [warning({ file, start: 0, end: 1 }, message)];
  });
  const settingsFile = joinPath(root, 'beanlens.json');
  return [
    ...classPath.faultySettings().map(({ text, message }) => warning(placeOf(settingsFile, text), message)),
    ...unread,
  ];
}
