/** What a project's bean files and set-up add to the editors of its container. */
import { simpleNameOf, type BeanDefinition } from '../../model/definitions.js';
import type { Converters } from '../../types/editors.js';
import { remembered } from '../analysis.js';

export const NO_CONVERTERS: Converters = { mayServeAny: false, types: new Set() };

/** `undefined` stands for types that cannot be told. */
function typesServedBy({ names, className, properties }: BeanDefinition): (string | undefined)[] {
  if (names.some(({ text }) => text === 'conversionService')) return [undefined];
  if (!/Editor(?:Configurer|Registrar)$/.test(simpleNameOf(className?.text ?? ''))) return [];
  const [only, second] = properties.filter(({ path }) => path.text !== 'order');
  if (second || only?.path.text !== 'customEditors' || !('entries' in only.value)) return [undefined];
  return only.value.entries.map(({ key }) =>
    key.kind === 'text' ? key.text.text.trim().replaceAll('$', '.') : undefined,
  );
}

/** Of the whole project, as code may load any of its files together. */
export const convertersOf = remembered((analysis): Converters => {
  const served = analysis.configuration.everything.beans.flatMap(typesServedBy);
  return {
    mayServeAny: served.includes(undefined) || analysis.types?.isSetUpByFramework() === true,
    types: new Set(served.filter((name) => name !== undefined)),
  };
});
