/** What view names and message codes mean in a context. */
import { reachable, unique, uniqueBy } from '../../base/collections.js';
import { effectiveBeansOf, type Target } from '../../contexts/bean-lookup.js';
import { lineageOf, type Context } from '../../contexts/context.js';
import { bundleVariantsOf, findResource } from '../../contexts/resource-paths.js';
import type { Entry, LoadedResources } from '../../contexts/loaded-resources.js';
import { remembered, type Analysis } from '../analysis.js';
import { typeOfBean } from '../beans/bean-types.js';
import { mergedOf } from '../inheritance.js';

export interface ViewLookup {
  readonly targets: readonly Target[];
  readonly files: readonly string[];
  readonly isCertain: boolean;
}

/** A root context's bean may name what only the dispatcher's child context can serve. */
const familyOf = (context: Context): Context[] =>
  unique([...lineageOf(context), ...reachable([context], ({ children }) => children)]);

const resourcesAround = ({ configuration }: Analysis, context: Context): LoadedResources[] =>
  familyOf(context).map((member) => configuration.resourcesOf(member));

const viewsIn = remembered((analysis, context: Context) => {
  const resources = resourcesAround(analysis, context);
  const resourceBeans = resources.flatMap((own) => own.resourceBeans).filter(({ kind }) => kind.endsWith('-views'));
  const bundles =
    resourceBeans.length > 0
      ? resources.flatMap(({ viewBundles }) => viewBundles)
      : analysis.configuration.unclaimedViews();
  const targets = bundles.flatMap(({ locales }) =>
    locales.flatMap(({ path, context: locale }) =>
      locale.beans.filter(({ file }) => file === path).map((bean) => ({ bean, context: locale })),
    ),
  );
  return {
    resourceBeans,
    targets: targets.filter((target) => !mergedOf(analysis, target).isAbstract),
    isOpen: resources.some((own) => own.hasUnseenViews),
  };
});

/** A resolver of the user's own, under a name that does not give it away, may serve any view. */
function hasOwnResolver(analysis: Analysis, context: Context): boolean {
  const known = new Set(viewsIn(analysis, context).resourceBeans.map(({ bean }) => bean));
  return familyOf(context).some((member) =>
    effectiveBeansOf(member).some(
      (bean) =>
        !known.has(bean) &&
        !bean.abstract &&
        typeOfBean(analysis, { bean, context: member }).exposed?.member('resolveViewName'),
    ),
  );
}

function templatesOf(analysis: Analysis, context: Context, name: string): { files: string[]; isCertain: boolean } {
  const { projectFiles } = analysis.configuration;
  const found = viewsIn(analysis, context).resourceBeans.flatMap((resourceBean) => {
    if (resourceBean.kind !== 'template-views') return [];
    const own = findResource(projectFiles, resourceBean.bean.file, resourceBean.prefix + name + resourceBean.suffix);
    return [{ ...own, files: own.files.flatMap((file) => bundleVariantsOf(projectFiles.files, file)) }];
  });
  return { files: found.flatMap(({ files }) => files), isCertain: found.every(({ isRequired }) => isRequired) };
}

export function findView(analysis: Analysis, context: Context, name: string): ViewLookup {
  const { resourceBeans, targets: all, isOpen } = viewsIn(analysis, context);
  const targets = uniqueBy(
    all.filter(({ bean }) => bean.name === name),
    ({ bean }) => bean,
  );
  if (name === '' || /^(?:redirect|forward):/.test(name)) return { targets: [], files: [], isCertain: false };
  const templates = templatesOf(analysis, context, name);
  const isMissing = targets.length === 0 && templates.files.length === 0;
  const mayBeServed = isOpen || resourceBeans.length === 0 || context.openedBy !== undefined || !templates.isCertain;
  return {
    targets,
    files: templates.files,
    isCertain: isMissing && !mayBeServed && !hasOwnResolver(analysis, context),
  };
}

export function viewNamesOf(analysis: Analysis, context: Context): string[] {
  const { resourceBeans, targets } = viewsIn(analysis, context);
  const templates = resourceBeans.flatMap((resourceBean) => {
    if (resourceBean.kind !== 'template-views' || resourceBean.suffix === '') return [];
    const { prefix, suffix, bean } = resourceBean;
    const folder = prefix.slice(0, prefix.lastIndexOf('/') + 1);
    const files = findResource(analysis.configuration.projectFiles, bean.file, `${folder}**/*${suffix}`).files;
    const tail = prefix.replace(/^classpath:|^\.\//, '');
    return files.flatMap((file) => {
      const at = tail === '' || tail === '/' ? file.lastIndexOf('/') + 1 - tail.length : file.lastIndexOf(tail);
      return at < 0 ? [] : [file.slice(at + tail.length, -suffix.length)];
    });
  });
  return unique([...targets.map(({ bean }) => bean.name), ...templates]);
}

export const messagesIn = remembered((analysis, context: Context) => {
  const resources = resourcesAround(analysis, context);
  const bundled = resources.flatMap(({ messageBundles }) => messageBundles).flatMap(({ files }) => files);
  const paths = unique(bundled.map(({ path }) => path));
  const bases = bundled.filter(({ locale }) => locale === '').map(({ path }) => path);
  const entries = paths.flatMap((file): Entry[] =>
    [...(analysis.configuration.projectFiles.document(file)?.properties().byKey.values() ?? [])].map(
      ({ key, value }) => ({
        file,
        key,
        value: value.text,
      }),
    ),
  );
  return {
    entries,
    bases,
    isCertain: paths.length > 0 && !resources.some(({ hasUnseenMessages }) => hasUnseenMessages),
  };
});

/** An error's code is also looked up with the object and field after it, as in `required.user.email`. */
export function findMessage(
  analysis: Analysis,
  context: Context,
  code: string,
  isErrorCode: boolean,
): readonly Entry[] {
  return messagesIn(analysis, context).entries.filter(
    ({ key }) => key.text === code || (isErrorCode && key.text.startsWith(`${code}.`)),
  );
}
