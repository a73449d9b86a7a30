/** A conversion as an editor object, for text that is not known until the application runs. */
import type { Choice, Conversion, CustomEditor } from '../../resolve/values/conversions.js';
import { cached } from '../../base/collections.js';
import { targetType } from '../bean-types.js';
import { array, call, constant, isIdentifier, member, quote, union } from '../code/code.js';
import { addType, type Job } from '../job.js';

/** Code that gets the editor bean of this name. */
export type GetEditorBean = (name: string) => string;

/** `undefined` for the member of a string enum that its module does not export. */
export function choiceCode(job: Job, { value, member: enumMember }: Choice): string | undefined {
  const found = enumMember && job.types.enumOf(enumMember);
  if (enumMember && found) return job.imports.of(found) + member(enumMember.name);
  return enumMember && typeof value === 'string' ? undefined : constant(value);
}

export function customEditorCode(job: Job, editor: CustomEditor, getBean: GetEditorBean): string {
  switch (editor.kind) {
    case 'class':
      return `new ${job.imports.of(editor.class)}()`;
    case 'static':
      return job.imports.of(editor.class);
    case 'bean': {
      const name = job.nameOf(editor.target);
      if (editor.target.context !== job.context) addType(job.parentBeans, name, targetType(job, editor.target));
      return getBean(name);
    }
    case 'entry': {
      const { configurer, key, bean } = editor;
      return getBean(
        cached(job.entryEditors, bean, () => ({ configurer, name: `${job.nameOf(configurer)}[${key}]` })).name,
      );
    }
  }
}

/** `typeof` cannot reach into a `const enum`, but its members are types. */
function choiceType(job: Job, { value, member: enumMember }: Choice): string {
  const found = enumMember && job.types.enumOf(enumMember);
  if (!enumMember || !found) return constant(value);
  const name = job.imports.of(found, 'type');
  return isIdentifier(enumMember.name) ? `${name}.${enumMember.name}` : `(typeof ${name})${member(enumMember.name)}`;
}

/** Left to itself, `tsc` refuses values of several kinds, and widens literals inside another editor or an overloaded call. */
function choiceEditor(job: Job, choices: readonly Choice[]): string {
  // Where the enum cannot be imported, its values serve for a description, which has no types to satisfy.
  const values = choices.map((choice) => choiceCode(job, choice) ?? constant(choice.value));
  const pairs = choices.map(({ text }, index) => array([quote(text), values[index] ?? '']));
  const type = union(choices.map((choice) => choiceType(job, choice)));
  return call(`${job.imports.runtime('editors')}.choice<${type}>`, array(pairs));
}

/**
 * `undefined` where there can be none: a class is imported, so text cannot choose it at run time. `share` may give the
 * code of each editor a name.
 */
export function editorCode(
  job: Job,
  conversion: Conversion,
  getBean: GetEditorBean,
  share = (code: string): string => code,
): string | undefined {
  const builtIn = (name: string): string => `${job.imports.runtime('editors')}.${name}`;
  const codesOf = (parts: readonly Conversion[]): string[] | undefined => {
    const codes = parts.flatMap((part) => editorCode(job, part, getBean, share) ?? []);
    return codes.length === parts.length ? codes : undefined;
  };
  const over = (name: string, ...parts: Conversion[]): string | undefined => {
    const codes = codesOf(parts);
    return codes && share(call(builtIn(name), ...new Set(codes)));
  };
  switch (conversion.kind) {
    case 'class':
      return undefined;
    case 'pattern':
      return call(job.imports.runtime('trustedText'));
    case 'custom':
      return customEditorCode(job, conversion.editor, getBean);
    case 'only':
      return call(builtIn('only'), builtIn(typeof conversion.value), constant(conversion.value));
    case 'choice':
      return share(choiceEditor(job, conversion.choices));
    case 'array':
    case 'set':
      return over(conversion.kind, conversion.item);
    case 'map':
    case 'record':
      return over(conversion.kind, conversion.value);
    case 'union':
      return over('union', ...conversion.members);
    case 'tuple': {
      const { items, required, rest } = conversion;
      const [codes, last] = [codesOf(items), codesOf(rest ? [rest] : [])];
      return codes && last && share(call(builtIn('tuple'), array(codes), String(required), ...last));
    }
    default:
      return builtIn(conversion.kind);
  }
}
