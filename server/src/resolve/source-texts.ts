/** Expressions in the paths and entries of an element that reads files of values, such as `<util:properties location>`. */
import type { Text } from '../base/text.js';
import { textValue, type PropertySourceElement } from '../model/definitions.js';
import type { Scope } from './analysis.js';
import { resolveInner } from './beans/bean.js';
import { noFindings } from './findings.js';
import { holdsExpression } from './placeholders.js';
import type { ResolvedValue } from './resolved.js';
import { resolveValue } from './values/values.js';

export function resolveSourceText(scope: Scope, text: Text): ResolvedValue {
  const { analysis, file } = scope;
  const type = analysis.types?.expressions.scalar('string', file);
  return resolveValue(scope, { file, value: textValue(text) }, type, resolveInner);
}

export function resolveSourceExpressions(scope: Scope, { locations, entries }: PropertySourceElement): void {
  const values = entries.flatMap(({ value }) => (value.kind === 'text' ? [value.text] : []));
  for (const text of [...locations, ...values].filter((one) => holdsExpression(scope, one.text))) {
    const findings = { ...scope.findings, sites: noFindings().sites };
    resolveSourceText({ ...scope, findings }, text);
    // These texts are read before the files are, so a key that those lack is no fault.
    for (const site of findings.sites)
      scope.findings.sites.push(site.kind === 'placeholder' ? { ...site, isCertain: false } : site);
  }
}
