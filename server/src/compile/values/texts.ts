/** Text as code: the value itself where the text is fixed, and a conversion at start-up where it has placeholders. */
import { splitEntries, splitList } from '../../../../runtime/src/editors/composites.js';
import { ConversionError, editors } from '../../../../runtime/src/editors/index.js';
import { builtInConversionOf, type Conversion } from '../../resolve/values/conversions.js';
import { conversionOf } from '../../resolve/values/custom-editors.js';
import { isVerbatim } from '../../resolve/placeholders.js';
import { refusalsOf } from '../../resolve/values/refusals.js';
import type { ResolvedValue } from '../../resolve/resolved.js';
import type { Place } from '../../base/text.js';
import type { BeanClass } from '../../types/classes.js';
import type { Type } from '../../types/model.js';
import { array, call, constant, key, object, quote } from '../code/code.js';
import { fixName, type Draft } from '../draft.js';
import { choiceCode, customEditorCode, editorCode } from './editors.js';
import { beanCode } from './references.js';

const STRING: Conversion = { kind: 'string' };
const SCALARS = { ...editors };
const CONSTRUCTORS = { date: 'Date', regExp: 'RegExp', url: 'URL' };

export function conversionFor({ job, context, bean }: Draft, type: Type | undefined): Conversion | undefined {
  if (!type) return STRING;
  const conversion = conversionOf(job.analysis, context, type);
  const editor = conversion?.kind === 'custom' ? conversion.editor : undefined;
  // An editor of numbers may have a number of its own to be configured with.
  const isItself =
    editor?.kind === 'bean' ? editor.target.bean === bean : editor?.kind === 'entry' && editor.bean === bean;
  return isItself ? (builtInConversionOf(type) ?? conversion) : conversion;
}

export const editorFor = (draft: Draft, conversion: Conversion): string | undefined =>
  editorCode(draft.job, conversion, (name) => beanCode(draft, name));

function classNamed({ job }: Draft, name: string, file: string): BeanClass | undefined {
  const lookup = job.types.findClass(name.trim(), file);
  return lookup.kind === 'found' ? lookup.target : undefined;
}

function unionLiteral(draft: Draft, members: readonly Conversion[], text: string, at: Place): string {
  const accepts = (member: Conversion): boolean =>
    (member.kind !== 'class' || classNamed(draft, text, at.file) !== undefined) &&
    refusalsOf(member, { text, start: 0, end: text.length }, (name) => classNamed(draft, name, at.file) ?? 'unknown')
      .length === 0;
  const [first, ...later] = members.filter(accepts);
  if (!first) throw new ConversionError(text, 'a value of any member of the union');
  // Only running shows whether a custom editor takes the text.
  const editor =
    first.kind === 'custom' && later.length > 0 && editorFor(draft, { kind: 'union', members: [first, ...later] });
  return editor ? call(`${editor}.fromText`, quote(text)) : literalCode(draft, first, text, at);
}

function literalCode(draft: Draft, conversion: Conversion, text: string, at: Place): string {
  const { job } = draft;
  const part = (inner: Conversion | undefined, piece: string): string => literalCode(draft, inner ?? STRING, piece, at);
  switch (conversion.kind) {
    case 'string':
    case 'pattern':
    case 'container':
      return quote(text);
    case 'number':
    case 'bigint':
    case 'boolean':
      return constant(SCALARS[conversion.kind].fromText(text));
    case 'only':
      return constant(conversion.value);
    case 'date':
    case 'regExp':
    case 'url':
      SCALARS[conversion.kind].fromText(text);
      return call(`new ${CONSTRUCTORS[conversion.kind]}`, quote(conversion.kind === 'regExp' ? text : text.trim()));
    case 'locale':
      return call('new Intl.Locale', quote(editors.locale.fromText(text).toString()));
    case 'choice': {
      const choice = editors.choice(conversion.choices.map((one) => [one.text, one] as const)).fromText(text);
      return (
        choiceCode(job, choice) ??
        job.refuse(at, `Export the enum '${choice.member?.enumName}', so that the generated module can import it.`)
      );
    }
    case 'class': {
      const found = classNamed(draft, text, at.file);
      job.toDescribe.push(found);
      return found
        ? job.imports.of(found)
        : job.refuse(at, `The class '${text.trim()}' cannot be found, or has no types.`);
    }
    case 'array':
    case 'set': {
      const items = array(splitList(text).map((item) => part(conversion.item, item.text)));
      return conversion.kind === 'set' ? call('new Set', items) : items;
    }
    case 'tuple':
      return array(splitList(text).map((item, index) => part(conversion.items[index] ?? conversion.rest, item.text)));
    case 'map':
    case 'record': {
      const written = new Map(splitEntries(text).map((entry) => [entry.key.text, entry.value.text]));
      const entries = [...written].map(([name, value]) => [name, part(conversion.value, value)] as const);
      return conversion.kind === 'map'
        ? call(job.imports.runtime('mapOf'), array(entries.map(([name, code]) => array([quote(name), code]))))
        : object(entries.map(([name, code]) => `${key(name)}: ${code}`));
    }
    case 'union':
      return unionLiteral(draft, conversion.members, text, at);
    case 'custom':
      return call(`${customEditorCode(job, conversion.editor, (name) => beanCode(draft, name))}.fromText`, quote(text));
  }
}

export function textCode(draft: Draft, value: ResolvedValue & { kind: 'text' }, place: string): string {
  const { job, context } = draft;
  const { text } = value.text;
  const conversion = conversionFor(draft, value.type);
  if (!conversion) return job.refuse(value, `No editor is known for '${value.type?.text()}'.`);
  const mayChange = context.mayRewrite(text);
  if (mayChange && isVerbatim(job.analysis, context, value.text)) return literalCode(draft, conversion, text, value);
  const editor = mayChange ? editorFor(draft, conversion) : undefined;
  const mayBeNull = context.hasNullValue && value.type?.acceptsNull() === true;
  if (editor) return call(mayBeNull ? 'wiring.valueOrNull' : 'wiring.value', quote(place), quote(text), editor);
  if (value.expanded === undefined)
    return job.refuse(value, `'${text}' names a class, so its placeholders need a value in a file, or a default.`);
  fixName(draft, value, text, value.expanded);
  try {
    return literalCode(draft, conversion, value.expanded, value);
  } catch (error) {
    if (error instanceof ConversionError) return job.refuse(value, `${error.message}.`);
    throw error;
  }
}
