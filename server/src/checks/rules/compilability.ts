/** `not-compilable`: what is valid in Spring, and cannot be turned into code ahead of time. */
import { placeOf, type Place } from '../../base/text.js';
import { describeBean } from '../../model/definitions.js';
import type { Analysis } from '../../resolve/analysis.js';
import type { Resolution } from '../../resolve/beans/bean.js';
import { diagnostic, quote, type Diagnostic } from '../diagnostic.js';
import { addsDefinitions, REGISTRAR } from '../../resolve/overrides.js';

export function checkCompilability({ conventions }: Analysis, { bean, faults }: Resolution): Diagnostic[] {
  const { definition, scope } = bean;
  const refusal = (place: Place, what: string): Diagnostic =>
    diagnostic(place, 'not-compilable', `'beanlens compile' refuses ${what} (${describeBean(definition)}).`);
  const { scopes = [], isCompiled } = conventions;
  const { writtenScope } = definition;
  // Asking this of every class would slow each check. `compile` does.
  const isLikely = isCompiled && bean.className?.text.includes('Processor') === true;
  if (isLikely && addsDefinitions(bean.type.exposed))
    return [refusal(placeOf(definition.file, definition.anchor), REGISTRAR)];
  if (!isCompiled || !writtenScope || scopes.includes(scope) || faults.some(({ kind }) => kind === 'misspelt-scope'))
    return [];
  return [refusal(placeOf(definition.file, writtenScope), `the scope ${quote(scope)}`)];
}
