/** The names by which code asks a running context for a bean. */
import { sliceText } from '../base/text.js';
import { lookUpBean } from '../contexts/bean-lookup.js';
import type { BeanRequest } from '../types/sources.js';
import { addSite, type Scope } from './analysis.js';

/** A miss is never reported: the language checks a typed name, and code may supply any other. */
export function resolveBeanRequest(scope: Scope, { name: written, beanFile }: BeanRequest): void {
  const { configuration } = scope.analysis;
  const text = written.text.startsWith('&') ? sliceText(written, 1) : written;
  const name = text.text;
  const asker = { file: beanFile ?? scope.file, profiles: [] };
  const isMoved = beanFile !== undefined && !configuration.projectFiles.files.isFile(beanFile);
  const contexts = beanFile === undefined || isMoved ? [configuration.everything] : configuration.contextsOf(beanFile);
  for (const context of contexts) {
    const { targets, aliases } = lookUpBean(context, name, asker);
    const detail = { name, targets, aliases, expected: undefined, isCertain: false };
    addSite({ ...scope, context }, text, { kind: 'bean', role: 'mention', reach: 'any', ...detail });
  }
}
