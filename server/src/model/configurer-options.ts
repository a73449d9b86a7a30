/** The options of the beans that read files of values, in their element form and their bean form. */
import { editors, ConversionError } from '../../../runtime/src/editors/index.js';
import { cached } from '../base/collections.js';
import type { BeanFile } from './definitions.js';

/** Each attribute of `<context:property-placeholder>` and `<util:properties>` that sets a property to its text. */
export const OPTION_ATTRIBUTES = {
  ignoreResourceNotFound: { attribute: 'ignore-resource-not-found', type: 'boolean' },
  localOverride: { attribute: 'local-override', type: 'boolean' },
  fileEncoding: { attribute: 'file-encoding', type: 'string' },
  ignoreUnresolvablePlaceholders: { attribute: 'ignore-unresolvable', type: 'boolean' },
  order: { attribute: 'order', type: 'number' },
  trimValues: { attribute: 'trim-values', type: 'boolean' },
  placeholderPrefix: { attribute: 'placeholder-prefix', type: 'mark' },
  placeholderSuffix: { attribute: 'placeholder-suffix', type: 'mark' },
  valueSeparator: { attribute: 'value-separator', type: 'mark' },
  escapeCharacter: { attribute: 'escape-character', type: 'mark' },
  nullValue: { attribute: 'null-value', type: 'mark' },
} as const;

/** A `mark` is taken as it is written, although it may look like a placeholder. */
export type Option = keyof typeof OPTION_ATTRIBUTES;

export const isMark = (property: string): boolean =>
  Object.entries(OPTION_ATTRIBUTES).some(([name, { type }]) => name === property && type === 'mark');

/** `undefined` for text that is neither true nor false, such as a placeholder. */
export function truthOf(text: string): boolean | undefined {
  try {
    return editors.boolean.fromText(text);
  } catch (error) {
    if (error instanceof ConversionError) return undefined;
    throw error;
  }
}

/** What makes a text subject to a configurer, beside `${`. It errs towards more. */
export interface Triggers {
  readonly prefixes: readonly string[];
  readonly nullValues: readonly string[];
  readonly trims: boolean;
}

const TRIGGERS: readonly Option[] = ['placeholderPrefix', 'nullValue', 'trimValues'];
const triggersByFile = new WeakMap<BeanFile, Triggers>();

function readTriggers({ placeholderSources, beans }: BeanFile): Triggers {
  const written = new Map<string, string[]>(TRIGGERS.map((option) => [option, []]));
  for (const { attributes } of placeholderSources) {
    for (const option of TRIGGERS) {
      const text = attributes.get(OPTION_ATTRIBUTES[option].attribute);
      if (text) written.get(option)?.push(text.text);
    }
  }
  for (const { properties } of beans)
    for (const { path, value } of properties) if (value.kind === 'text') written.get(path.text)?.push(value.text.text);
  const textsOf = (option: Option): string[] => written.get(option) ?? [];
  return {
    prefixes: textsOf('placeholderPrefix').filter((prefix) => prefix !== ''),
    nullValues: textsOf('nullValue'),
    trims: textsOf('trimValues').some((text) => truthOf(text) !== false),
  };
}

export const triggersOf = (file: BeanFile): Triggers => cached(triggersByFile, file, () => readTriggers(file));
