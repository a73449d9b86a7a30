/** What a context loads beside its beans: placeholder values, messages and views. */
import { expandPlaceholders, PlaceholderError } from '../../../runtime/src/formats/placeholders.js';
import type { BeanDefinition, BeanFile, PropertySource } from '../model/definitions.js';
import { declaredNamesOf } from '../model/properties-beans.js';
import { cached } from '../base/collections.js';
import type { Text } from '../base/text.js';
import { Context } from './context.js';
import type { Found, Loader } from './loading.js';
import { resourceBeansOf, type Located, type ResourceBean } from './resource-beans.js';
import { findBundle, findResource, type BundleFile } from './resource-paths.js';
import type { ProjectFiles } from './project-files.js';

/** A key of a properties file, or one written in a bean file. */
export interface Entry {
  readonly file: string;
  readonly key: Text;
  readonly value: string;
}

export interface PlaceholderValue extends Entry {
  /** The bean file that loads it. */
  readonly loadedBy: string;
}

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

/** A path or basename as written, and what it leads to. */
export interface ResourceUse extends Located {
  readonly what: 'file' | 'bundle';
  readonly found: Found;
}

export interface LoadedResources {
  readonly resourceBeans: readonly ResourceBean[];
  readonly placeholderSources: readonly PropertySource[];
  /** The last one counts. */
  readonly placeholders: ReadonlyMap<string, readonly PlaceholderValue[]>;
  readonly placeholderFiles: readonly string[];
  readonly hasUnseenPlaceholders: boolean;
  readonly messageBundles: readonly MessageBundle[];
  readonly hasUnseenMessages: boolean;
  readonly viewBundles: readonly ViewBundle[];
  readonly hasUnseenViews: boolean;
  readonly uses: readonly ResourceUse[];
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

/** The text as it is, where a placeholder has no value yet. */
function withPlaceholders(text: string, values: LoadedResources['placeholders']): string {
  try {
    return expandPlaceholders(text, (key) => values.get(key)?.at(-1)?.value);
  } catch (error) {
    if (error instanceof PlaceholderError) return text;
    throw error;
  }
}

type Placeholders = Pick<LoadedResources, 'placeholders' | 'placeholderFiles' | 'hasUnseenPlaceholders'> & {
  readonly uses: ResourceUse[];
};

function loadPlaceholders(projectFiles: ProjectFiles, sources: readonly PropertySource[]): Placeholders {
  const uses: ResourceUse[] = [];
  const placeholders = new Map<string, PlaceholderValue[]>();
  const placeholderFiles: string[] = [];
  let hasUnseenPlaceholders = sources.some(({ isOpen }) => isOpen);

  function load({ file, mayBeMissing }: PropertySource, text: Text): PlaceholderValue[] {
    const path = withPlaceholders(text.text, placeholders);
    const found = findResource(projectFiles, file, path);
    const readable = found.files.filter((source) => !source.endsWith('.xml'));
    uses.push({
      file,
      text,
      what: 'file',
      found: { ...found, isRequired: found.isRequired && !mayBeMissing && path === text.text },
    });
    hasUnseenPlaceholders ||=
      found.mayBeElsewhere ||
      path !== text.text ||
      readable.length < Math.max(found.files.length, Number(found.isRequired));
    placeholderFiles.push(...readable);
    return readable.flatMap((source) =>
      [...(projectFiles.document(source)?.properties().byKey.values() ?? [])].map(({ key, value }) => ({
        file: source,
        key,
        value: value.text,
        loadedBy: file,
      })),
    );
  }

  for (const source of sources.toSorted((a, b) => a.order - b.order)) {
    const { file, entries, locations, overridesLocally } = source;
    const local = entries.flatMap(({ key, value }) =>
      key.kind === 'text' && value.kind === 'text'
        ? [{ file, key: key.text, value: value.text.text, loadedBy: file }]
        : [],
    );
    const loaded = locations.flatMap((location) => load(source, location));
    // A configurer's later value wins over its earlier one, but an earlier configurer has replaced the key by then.
    for (const value of (overridesLocally ? [...loaded, ...local] : [...local, ...loaded]).toReversed())
      cached(placeholders, value.key.text, () => []).unshift(value);
  }
  return { placeholders, placeholderFiles, hasUnseenPlaceholders, uses };
}

const loadsPlaceholders = (file: BeanFile): boolean => file.placeholderSources.length > 0;

export function loadResources(projectFiles: ProjectFiles, context: Context): LoadedResources {
  const resourceBeans = resourceBeansOf(context);
  const placeholderSources = [
    ...context.filesWhere(loadsPlaceholders).flatMap((file) => file.placeholderSources),
    ...resourceBeans.flatMap((resourceBean) => (resourceBean.kind === 'placeholders' ? [resourceBean.source] : [])),
  ];
  const { placeholders, placeholderFiles, hasUnseenPlaceholders, uses } = loadPlaceholders(
    projectFiles,
    placeholderSources,
  );
  const messageBundles: MessageBundle[] = [];
  const viewBundles: ViewBundle[] = [];
  const unseen = { messages: false, views: resourceBeans.some(({ kind }) => kind === 'other-views') };
  for (const resourceBean of resourceBeans) {
    if (resourceBean.kind !== 'messages' && resourceBean.kind !== 'bundle-views') continue;
    const { bean } = resourceBean;
    if (resourceBean.kind === 'messages') unseen.messages ||= resourceBean.isOpen;
    for (const { file, text } of resourceBean.basenames) {
      const basename = withPlaceholders(text.text, placeholders);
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
    resourceBeans,
    placeholderSources,
    placeholders,
    placeholderFiles,
    hasUnseenPlaceholders,
    messageBundles,
    hasUnseenMessages: unseen.messages,
    viewBundles,
    hasUnseenViews: unseen.views,
    uses,
  };
}
