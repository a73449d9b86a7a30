/** What a project consists of: its contexts, and the files that put beans into each. */
import { unique, uniqueBy } from '../../base/collections.js';
import type { Context } from '../../contexts/context.js';
import type { Analysis } from '../../resolve/analysis.js';

export interface ListedContext {
  readonly name: string;
  readonly parent: string | undefined;
  readonly files: readonly string[];
}

/** Messages say "the context 'web'", and a list only `web`. */
const labelOf = ({ name }: Context): string =>
  name.replace(/^the (?:context (?:of (?:the )?)?)?/, '').replace(/^'(.*)'$/, '$1');

export function contextsIn({ configuration }: Analysis): ListedContext[] {
  const { contexts } = configuration;
  const filesOf = (context: Context): string[] =>
    context.files.map(({ path }) => path).filter((path) => configuration.contextsOf(path).includes(context));
  const listed = contexts.map((context) => ({
    name: context.kind !== 'loose' ? labelOf(context) : contexts.length > 1 ? 'other files' : 'all files',
    parent: context.parent && labelOf(context.parent),
    files: filesOf(context),
  }));
  const views = [
    ...contexts.flatMap((context) => configuration.resourcesOf(context).viewBundles),
    ...configuration.unclaimedViews(),
  ].map(({ basename, locales }) => ({
    name: `views of '${basename}'`,
    parent: undefined,
    files: unique(locales.map(({ path }) => path)),
  }));
  return [...listed, ...uniqueBy(views, ({ files }) => files.join('\n'))].filter(({ files }) => files.length > 0);
}
