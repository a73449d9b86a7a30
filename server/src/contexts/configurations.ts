/** Each project's configuration, kept for as long as the changes to its files allow. */
import { cached, once } from '../base/collections.js';
import type { Project } from '../workspace/project.js';
import { hostOf } from '../workspace/project-host.js';
import type { ConfigurationWatcher, Workspace } from '../workspace/workspace.js';
import { readConfiguration, type Configuration } from './configuration.js';

export class Configurations implements ConfigurationWatcher {
  readonly #kept = new Map<Project, Configuration>();
  /** Those that the configurations have yet to take in. */
  readonly #editedBeanXml = new Set<string>();
  #isSourceEdited = false;

  constructor(private readonly workspace: () => Workspace) {}

  of(project: Project): Configuration {
    if (this.#editedBeanXml.size > 0 || this.#isSourceEdited) this.#takeInEdits();
    const workspace = this.workspace();
    return cached(this.#kept, project, () =>
      readConfiguration({
        project,
        files: workspace.files,
        candidates: workspace.candidatesOf(project),
        sourceRoots: once(() => project.language.sourceRootsOf(hostOf(workspace, project))),
        document: (path) => workspace.document(path),
        isBeanXml: (path) => workspace.isBeanXml(path),
        isExcluded: (path) => workspace.isExcluded(path),
        components: () => workspace.componentsOf(project),
        beansOfOtherProjects: () =>
          workspace
            .projects()
            .filter((other) => other !== project)
            .map((other) => this.of(other).everything),
      }),
    );
  }

  beanXmlEdited(path: string): void {
    this.#editedBeanXml.add(path);
  }

  sourceEdited(): void {
    this.#isSourceEdited = true;
  }

  configurationChanged(): void {
    this.#kept.clear();
  }

  /** One project's results may speak of another's beans, so the configurations stand or fall together. */
  #takeInEdits(): void {
    const paths = [...this.#editedBeanXml];
    const isSourceEdited = this.#isSourceEdited;
    this.#editedBeanXml.clear();
    this.#isSourceEdited = false;
    if (![...this.#kept.values()].every((configuration) => configuration.takeIn(paths, isSourceEdited)))
      this.#kept.clear();
  }
}
