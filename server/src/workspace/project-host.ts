import type { Disk, ProjectHost } from '../types/language.js';
import type { Host } from './host.js';
import type { Project } from './project.js';
import type { Workspace } from './workspace.js';

const diskOf = (host: Host): Disk => ({
  environment: host.environment,
  sizeOf: (file) => host.sizeOf(file),
  readBytes: (file, start, length) => host.readBytes(file, start, length),
  list(folder) {
    const entries = host.readFolder(folder) ?? [];
    const namesOf = (wanted: string): Set<string> =>
      new Set(
        entries
          .filter(({ kind }) => kind === wanted)
          .map(({ name }) => name)
          .toSorted(),
      );
    return { files: namesOf('file'), folders: namesOf('folder') };
  },
});

/** The workspace as a project's language sees it. */
export function hostOf(workspace: Workspace, project: Project): ProjectHost {
  const { files } = workspace;
  const { root, configFile, settings, language } = project;
  return {
    root,
    configFile,
    settings,
    disk: diskOf(files.host),
    readText: (file) => files.read(file)?.text,
    readSavedText: (file) => files.readSaved(file)?.text,
    unsavedFiles: () => files.buffers,
    neverSavedSources: () =>
      [...files.buffers.keys()].filter(
        (path) => language.isSource(path) && workspace.projectOf(path).root === root && !files.readSaved(path),
      ),
    allSources: () => workspace.sourcesOf(project),
    dataFiles: () => workspace.candidatesOf(project),
    filesIn: (folder) => files.folder(folder).files,
    foldersIn: (folder) => files.folder(folder).folders,
    exists: (path) => files.isFile(path) || files.isFolder(path),
    realPath: (path) => files.host.realPath(path),
  };
}
