import type { Reach } from '../model/definitions.js';
import { sliceText, type Text } from '../base/text.js';
import type { Type } from '../types/model.js';
import { lookUpBean } from '../contexts/bean-lookup.js';
import { addSite, type Scope } from './analysis.js';
import type { BeanRole } from './findings.js';
import { expand, hasPlaceholder } from './placeholders.js';
import type { ResolvedReference } from './resolved.js';

export interface ReferenceOptions {
  readonly reach?: Reach;
  readonly expected?: Type | undefined;
}

export function isExternalBean({ analysis }: Pick<Scope, 'analysis'>, name: string): boolean {
  const { settings } = analysis.configuration.projectFiles.project;
  return analysis.conventions.builtInBeans.has(name) || settings.externalBeans.some(({ text }) => text === name);
}

/** An entity is part of the file that includes it, so `local` reaches across the two. */
function reachOf({ analysis, context, file }: Scope, reach: Reach): Reach {
  if (reach !== 'local') return reach;
  return analysis.configuration.isFragment(file) || context.fileAt(file)?.imports.some(({ isEntity }) => isEntity)
    ? 'any'
    : reach;
}

export function resolveReference(
  scope: Scope,
  written: Text,
  role: BeanRole,
  options: ReferenceOptions = {},
): ResolvedReference {
  const wantsFactory = written.text.startsWith('&');
  const text = wantsFactory ? sliceText(written, 1) : written;
  const known = expand(scope, text);
  const name = known ?? text.text;
  const reach = reachOf(scope, options.reach ?? 'any');
  const asker = { file: scope.file, profiles: scope.bean?.profiles ?? [] };
  const except = role === 'parent' && scope.bean?.name === name ? scope.bean : undefined;
  let { targets, aliases } = lookUpBean(scope.context, name, asker, reach, except);
  if (except && targets.length === 0) ({ targets, aliases } = lookUpBean(scope.context, name, asker));
  // A default may be overridden when the application starts.
  const isFixed = known !== undefined && !(hasPlaceholder(text.text) && text.text.includes(':'));
  const isCertain = isFixed && name !== '' && role !== 'mention' && (role === 'parent' || !isExternalBean(scope, name));
  addSite(scope, text, { kind: 'bean', role, name, targets, aliases, reach, expected: options.expected, isCertain });
  return { name, written, wantsFactory, targets, skipsOwnContext: reach === 'parent' };
}
