/** Whether what is offered to a slot fits it. Checks, overloads and completion all ask here. */
import { originalOf } from '../../model/definitions.js';
import type { TextEditor, Type } from '../../types/model.js';
import { profileKeyOf, type Target } from '../../contexts/bean-lookup.js';
import type { Analysis } from '../analysis.js';
import { typeOfBean } from '../beans/bean-types.js';
import { builtInConversionOf, type Conversion } from './conversions.js';
import { conversionOf, mayHaveUnknownEditor } from './custom-editors.js';
import type { Injection } from '../findings.js';
import { mergedOf } from '../inheritance.js';
import { refusalsOf, type Refusal } from './refusals.js';
import { convertersOf, NO_CONVERTERS } from './converters.js';

export type Verdict =
  /** `isUnproven`: it would fit with other type arguments, and nothing in the bean file fixes those. */
  | { readonly kind: 'mismatch'; readonly actual: Type; readonly target?: Target; readonly isUnproven: boolean }
  | { readonly kind: 'no-editor' }
  | { readonly kind: 'refused'; readonly refusals: readonly Refusal[] };

type TextInjection = Injection & { kind: 'text' };

/** The type that a reference to this bean gives; none for a template, which is a fault of its own. */
export const offeredTypeOf = (analysis: Analysis, target: Target, wantsFactory = false): Type | undefined =>
  mergedOf(analysis, target).isAbstract ? undefined : typeOfBean(analysis, target)[wantsFactory ? 'raw' : 'exposed'];

function judgeWith(
  analysis: Analysis,
  { value, file }: TextInjection,
  conversion: Conversion | undefined,
): Verdict | undefined {
  if (!conversion) return { kind: 'no-editor' };
  if (value === undefined || conversion.kind === 'string') return undefined;
  const refusals = refusalsOf(conversion, { text: value, start: 0, end: value.length }, (name) => {
    const lookup = analysis.findClass(name, file);
    return lookup?.kind === 'found' ? lookup.target : 'unknown';
  });
  return refusals.length > 0 ? { kind: 'refused', refusals } : undefined;
}

function judgeByEditor(analysis: Analysis, editor: TextEditor, text: string | undefined): Verdict | undefined {
  const plain = editor.misreadingsOf(text, NO_CONVERTERS);
  if (plain !== 'no-editor' && plain.length === 0) return undefined;
  const found = editor.misreadingsOf(text, convertersOf(analysis));
  if (found === 'no-editor') return { kind: found };
  const refusals = found.map(({ words, isProven, ...part }): Refusal => {
    const choices = words.map((word) => ({ text: word, value: word, member: undefined }));
    return { ...part, conversion: { kind: 'choice', choices }, isUnproven: !isProven };
  });
  return refusals.length > 0 ? { kind: 'refused', refusals } : undefined;
}

/** Custom editors take any text, so they matter only where the built-in ones do not. */
export const needsCustomEditor = (analysis: Analysis, injection: Injection): boolean =>
  injection.kind === 'text' &&
  !injection.type.editor() &&
  judgeWith(analysis, injection, builtInConversionOf(injection.type)) !== undefined;

/** Which of two definitions in one `<beans>` element was meant is unknown, and they are reported as duplicates. */
const isDuplicate = ({ bean, context }: Target, name: string): boolean =>
  context
    .beansNamed(name)
    .some((other) => other !== originalOf(bean) && other.file === bean.file && other.profiles === bean.profiles);

/** A post-processor that is told a bean's name may give it another class. */
function mayBeRewritten(analysis: Analysis, name: string): boolean {
  const { everything: context } = analysis.configuration;
  return (analysis.conventions.isCompiled ? [] : context.beans).some(
    (bean) =>
      bean.properties.some(({ value }) => value.kind === 'text' && value.text.text.trim() === name) &&
      typeOfBean(analysis, { bean, context }).raw?.member('postProcessBeanFactory') !== undefined,
  );
}

function mismatchOf(actual: Type, wanted: Type): (Verdict & { kind: 'mismatch' }) | undefined {
  if (actual.isAssignableTo(wanted)) return undefined;
  return { kind: 'mismatch', actual, isUnproven: actual.opened().isAssignableTo(wanted) };
}

function judgeReference(
  analysis: Analysis,
  { reference, type, context, bean }: Injection & { kind: 'reference' },
): Verdict | undefined {
  const misfits = reference.targets.flatMap((target) => {
    const actual = offeredTypeOf(analysis, target, reference.wantsFactory);
    const mismatch = actual && mismatchOf(actual, type);
    return mismatch && !isDuplicate(target, reference.name) && !mayBeRewritten(analysis, reference.name)
      ? [{ ...mismatch, target }]
      : [];
  });
  // One profile's bean is enough to fail. Files that nothing places, or other profiles, may never load with this one.
  const areAlternatives =
    context.kind === 'loose' && new Set(reference.targets.map((target) => target.bean.file)).size > 1;
  const mayNeverMeet = areAlternatives || (bean !== undefined && profileKeyOf(context, bean) !== '');
  return !mayNeverMeet || misfits.length === reference.targets.length ? misfits[0] : undefined;
}

/** `undefined` where it fits, or nobody can tell. */
export function judge(analysis: Analysis, injection: Injection): Verdict | undefined {
  if (injection.kind === 'reference') return judgeReference(analysis, injection);
  if (injection.kind === 'object') return mismatchOf(injection.actual, injection.type);
  const editor = injection.type.editor();
  if (editor) return judgeByEditor(analysis, editor, injection.value);
  if (!needsCustomEditor(analysis, injection)) return undefined;
  const verdict = judgeWith(analysis, injection, conversionOf(analysis, injection.context, injection.type));
  const isUnproven =
    verdict?.kind === 'no-editor' &&
    (mayHaveUnknownEditor(analysis, injection.context) || injection.type.nonNullable().isPartlyUnknown());
  return isUnproven ? undefined : verdict;
}
