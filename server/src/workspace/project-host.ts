import type { ProjectHost } from '../types/language.js';
import type { Project } from './project.js';
import type { Workspace } from './workspace.js';

/** The workspace as a project's language sees it. */
export function hostOf(workspace: Workspace, project: Project): ProjectHost {
  const { files } = workspace;
  const { root, configFile, settings, language } = project;
  return {
    root,
    configFile,
    settings,
    readText: (file) => files.read(file)?.text,
    readSavedText: (file) => files.readSaved(file)?.text,
    unsavedFiles: () => files.buffers,
    neverSavedSources: () =>
      [...files.buffers.keys()].filter(
        (path) => language.isSource(path) && workspace.projectOf(path).root === root && !files.readSaved(path),
      ),
    allSources: () => workspace.sourcesOf(project),
    filesIn: (folder) => files.folder(folder).files,
    foldersIn: (folder) => files.folder(folder).folders,
    exists: (path) => files.isFile(path) || files.isFolder(path),
    realPath: (path) => files.host.realPath(path),
  };
}
