/** What a context loads beside its beans: placeholder values, messages and views. */
import type { BeanDefinition } from '../model/definitions.js';
import { declaredNamesOf } from '../model/properties-beans.js';
import { Context } from './context.js';
import type { Loader } from './loading.js';
import {
  expandPath,
  loadValues,
  type Configurer,
  type LoadedValues,
  type ResourceUse,
} from './placeholders/configurers.js';
import { resourceBeansOf, type ResourceBean } from './resource-beans.js';
import { findBundle, type BundleFile } from './resource-paths.js';
import type { ProjectFiles } from './project-files.js';

export type { Entry } from './placeholders/configurers.js';

export interface MessageBundle {
  /** The message source. */
  readonly bean: BeanDefinition;
  readonly basename: string;
  readonly files: readonly BundleFile[];
}

export interface ViewBundle {
  /** The resolver; absent for a `views*.properties` that none names. */
  readonly bean: BeanDefinition | undefined;
  readonly basename: string;
  /** Each locale's context holds the files that it falls back to, and then its own. */
  readonly locales: readonly (BundleFile & { readonly context: Context })[];
}

export interface LoadedResources extends LoadedValues {
  readonly resourceBeans: readonly ResourceBean[];
  readonly messageBundles: readonly MessageBundle[];
  readonly hasUnseenMessages: boolean;
  readonly viewBundles: readonly ViewBundle[];
  readonly hasUnseenViews: boolean;
}

const NO_IMPORTS: Loader = {
  beanFile: () => undefined,
  importedBy: () => ({ files: [], isRequired: false, mayBeElsewhere: false }),
};

/** `fr_CA` falls back to `fr`, and that to the base. */
export const fallsBackTo = (locale: string, other: string): boolean =>
  other === '' || `${locale}_`.startsWith(`${other}_`);

export function declaredNamesIn(projectFiles: ProjectFiles, { path }: BundleFile): string[] {
  const document = projectFiles.document(path);
  return document ? declaredNamesOf(document.properties()) : [];
}

export function readViewBundle(
  projectFiles: ProjectFiles,
  files: readonly BundleFile[],
  parent: Context,
  defaultParent?: string,
): ViewBundle['locales'] {
  const chainOf = ({ locale }: BundleFile): BundleFile[] => files.filter((other) => fallsBackTo(locale, other.locale));
  return files.map((file) => {
    const roots = chainOf(file).flatMap(
      (link) =>
        projectFiles.document(link.path)?.propertiesBeans(
          chainOf(link)
            .slice(0, -1)
            .flatMap((base) => declaredNamesIn(projectFiles, base)),
        ) ?? [],
    );
    return {
      ...file,
      context: new Context(NO_IMPORTS, { name: 'the views bundle', kind: 'bundle', parent, roots, defaultParent }),
    };
  });
}

/** `inherited` are the configurers of the contexts above. */
export function loadResources(
  projectFiles: ProjectFiles,
  context: Context,
  inherited: () => readonly Configurer[],
): LoadedResources {
  const resourceBeans = resourceBeansOf(context);
  const values = loadValues(projectFiles, context, resourceBeans, inherited);
  const uses: ResourceUse[] = [...values.uses];
  const messageBundles: MessageBundle[] = [];
  const viewBundles: ViewBundle[] = [];
  const unseen = { messages: false, views: resourceBeans.some(({ kind }) => kind === 'other-views') };
  for (const resourceBean of resourceBeans) {
    if (resourceBean.kind !== 'messages' && resourceBean.kind !== 'bundle-views') continue;
    const { bean } = resourceBean;
    if (resourceBean.kind === 'messages') unseen.messages ||= resourceBean.isOpen;
    for (const { file, text } of resourceBean.basenames) {
      const basename = context.hasPlaceholder(text.text)
        ? expandPath(text.text, [...values.configurers, ...inherited()])
        : text.text;
      const files = findBundle(projectFiles, file, basename);
      const isKnowable =
        !projectFiles.project.language.conventions.hasUnseenFiles && basename !== '' && !/[$#]\{/.test(text.text);
      uses.push({
        file,
        text,
        what: 'bundle',
        found: { files: files.map(({ path }) => path), isRequired: isKnowable, mayBeElsewhere: !isKnowable },
      });
      unseen[resourceBean.kind === 'messages' ? 'messages' : 'views'] ||= files.length === 0;
      if (resourceBean.kind === 'messages') messageBundles.push({ bean, basename, files });
      else
        viewBundles.push({
          bean,
          basename,
          locales: readViewBundle(projectFiles, files, context, resourceBean.defaultParent?.text.text),
        });
    }
  }
  return {
    ...values,
    resourceBeans,
    messageBundles,
    hasUnseenMessages: unseen.messages,
    viewBundles,
    hasUnseenViews: unseen.views,
    uses,
  };
}
