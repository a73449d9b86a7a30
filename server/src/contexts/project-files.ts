import type { Context } from './context.js';
import type { Components } from '../types/components.js';
import type { Document } from '../workspace/documents.js';
import type { Files } from '../workspace/files.js';
import type { Project } from '../workspace/project.js';

/** What laying out one project may see of the workspace. */
export interface ProjectFiles {
  readonly project: Project;
  readonly files: Files;
  /** The project's XML and properties files, scanned or open, in order of their paths. */
  readonly candidates: readonly string[];
  sourceRoots(): readonly string[];
  document(path: string): Document | undefined;
  isBeanXml(path: string): boolean;
  isExcluded(path: string): boolean;
  components(): Components | undefined;
  /** For saying where a bean is that this project cannot see. */
  beansOfOtherProjects(): readonly Context[];
}
