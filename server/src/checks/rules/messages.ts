/** `message-arguments`: a translation takes the same arguments as its base. */
import type { Analysis } from '../../resolve/analysis.js';
import { unique } from '../../base/collections.js';
import { placeOf } from '../../base/text.js';
import { diagnostic, quote, type Diagnostic } from '../diagnostic.js';

/** In `{0, plural, one {1} other {#}}`, the `{1}` is text. */
const ARGUMENT = /(?<!\b(?:zero|one|two|few|many|other|=\d{1,9}) ?)\{\s*(\d+)\s*[,}]|\{(\d+)\}/g;

function argumentsOf(message: string): string {
  const isPlural = /,\s*(?:plural|select|selectordinal)\s*,/.test(message);
  const numbers = [...message.matchAll(ARGUMENT)].flatMap(
    ([, argument, afterSelector]) => argument ?? (isPlural ? [] : (afterSelector ?? [])),
  );
  return (
    unique(numbers.map(Number))
      .toSorted((a, b) => a - b)
      .map((number) => `{${number}}`)
      .join(' ') || 'none'
  );
}

export function checkTranslations({ configuration }: Analysis, path: string): Diagnostic[] {
  const basePath = configuration.messageBundleOf(path)?.files.find(({ locale }) => locale === '')?.path;
  if (basePath === undefined || basePath === path) return [];
  const base = configuration.projectFiles.document(basePath)?.properties().byKey;
  return [...(configuration.projectFiles.document(path)?.properties().byKey ?? [])].flatMap(
    ([code, { key, value }]) => {
      const original = base?.get(code);
      const [own, expected] = [argumentsOf(value.text), argumentsOf(original?.value.text ?? value.text)];
      if (!original || own === expected) return [];
      const related = [{ ...placeOf(basePath, original.key), message: 'The base message is here.' }];
      const message = `The translation of ${quote(code)} has the arguments ${own}, but the base message has ${expected}.`;
      return [diagnostic(placeOf(path, value.text === '' ? key : value), 'message-arguments', message, { related })];
    },
  );
}
