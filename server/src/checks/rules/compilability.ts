/** `not-compilable`: what is valid in Spring, and cannot be turned into code ahead of time. */
import { placeOf, type Place } from '../../base/text.js';
import { describeBean } from '../../model/definitions.js';
import type { Analysis } from '../../resolve/analysis.js';
import type { Resolution } from '../../resolve/beans/bean.js';
import { diagnostic, quote, type Diagnostic } from '../diagnostic.js';

export function checkCompilability({ conventions }: Analysis, { bean, faults }: Resolution): Diagnostic[] {
  const { definition, scope } = bean;
  const refusal = (place: Place, what: string): Diagnostic =>
    diagnostic(place, 'not-compilable', `'beanlens compile' refuses ${what} (${describeBean(definition)}).`);
  const { scopes = [], isCompiled } = conventions;
  const { writtenScope } = definition;
  if (!isCompiled || !writtenScope || scopes.includes(scope) || faults.some(({ kind }) => kind === 'misspelt-scope'))
    return [];
  return [refusal(placeOf(definition.file, writtenScope), `the scope ${quote(scope)}`)];
}
