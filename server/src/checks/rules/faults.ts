/** Words for the dead ends that resolving met. */
import { describeBean } from '../../model/definitions.js';
import type { Code } from '../../model/rules.js';
import type { ComponentFault } from '../../resolve/components/faults.js';
import type { Fault } from '../../resolve/findings.js';
import { didYouMean } from '../../base/nearest.js';
import { fileNameOf } from '../../base/paths.js';
import { placeOf } from '../../base/text.js';
import type { Signature } from '../../types/model.js';
import { checkObstacle } from './classes.js';
import { checkComponentFault } from './components.js';
import {
  capitalize,
  diagnostic,
  inBean,
  listOf,
  quote,
  subjectOf,
  type Diagnostic,
  type Related,
} from '../diagnostic.js';

export const describeSignature = (callee: string, signature: Signature): string =>
  signature.text?.() ??
  `${callee}(${signature
    .parameters()
    .map(({ name, type, isOptional, isRest }) =>
      isRest
        ? `...${name}: ${type.text()}[]`
        : isOptional
          ? `${name}?: ${type.nonNullable().text()}`
          : `${name}: ${type.text()}`,
    )
    .join(', ')})`;

function wordsFor(
  fault: Exclude<Fault, { kind: ComponentFault['kind'] | 'inherited-class' | 'advice' }>,
): readonly [Code, string] {
  const bean = capitalize(fault.bean ? describeBean(fault.bean) : 'this');
  switch (fault.kind) {
    case 'path-syntax':
      return ['syntax', `This is not a property path: ${fault.message}.`];
    case 'expression-syntax':
      return ['syntax', `This expression ${fault.isProven ? 'cannot be read' : 'is not checked'}: ${fault.message}.`];
    case 'incomparable':
      return [
        'type-mismatch',
        `${fault.left.text()} and ${fault.right.text()} cannot be put in order${inBean(fault)}.`,
      ];
    case 'no-such-call': {
      const forms = fault.signatures.map((signature) => describeSignature(fault.callee, signature)).join(' or ');
      const problem = fault.given === 1 ? '1 argument does' : `${fault.given} arguments do`;
      return ['type-mismatch', `The call's ${problem} not fit ${forms}${inBean(fault)}.`];
    }
    case 'incomplete-invocation':
      return ['invalid-definition', `${bean} makes no call: it lacks ${fault.lacks}.`];
    case 'bad-override':
      return ['unknown-bean', `This key overrides nothing: ${fault.problem}.`];
    case 'forbidden-segment':
      return ['unknown-property', `A path may never go through ${quote(fault.segment)}${inBean(fault)}.`];
    case 'bad-index':
      return ['unknown-property', `${fault.type.text()} has no item ${quote(fault.segment)}${inBean(fault)}.`];
    case 'readonly-item':
      return ['readonly-property', `The items of ${fault.type.text()} are read-only${inBean(fault)}.`];
    case 'wrong-command':
      return [
        'unknown-property',
        `The form's object is named ${quote(fault.commandName)}, not ${quote(fault.name)}${inBean(fault)}.`,
      ];
    case 'nullable-path':
      return [
        'nullable-path',
        `${quote(fault.path)} may be unset when this path goes through it; set it first${inBean(fault)}.`,
      ];
    case 'mismatch':
      return ['type-mismatch', `${fault.what} does not fit ${subjectOf(fault)}, which takes ${fault.type.text()}.`];
    case 'missing-keys':
      return [
        'type-mismatch',
        `These entries lack ${listOf(fault.keys)}: ${subjectOf(fault)} takes ${fault.type.text()}.`,
      ];
    case 'not-a-factory':
      return [
        'type-mismatch',
        `'&' asks for a FactoryBean, but the bean ${quote(fault.name)} has no getObject()${inBean(fault)}.`,
      ];
    case 'not-a-listener':
      return [
        'type-mismatch',
        `The bean ${quote(fault.name)} cannot listen: it has neither propertyChange() nor vetoableChange()${inBean(fault)}.`,
      ];
    case 'no-overload': {
      const { given, missing, signatures, callee } = fault;
      const problem =
        missing.length > 0
          ? `gives no argument for ${listOf(missing.map(({ name }) => name))} of`
          : `gives ${given} argument${given === 1 ? ', which does' : 's, which do'} not fit`;
      return [
        'constructor-mismatch',
        `${bean} ${problem} ${signatures.map((signature) => describeSignature(callee, signature)).join(' or ')}.`,
      ];
    }
    case 'not-compilable':
      return ['not-compilable', `'beanlens compile' refuses ${fault.what}${inBean(fault)}.`];
    case 'misfit':
      return ['type-mismatch', `This does not fit the call of ${fault.callee}${inBean(fault)}. ${fault.reason}`];
    case 'constant-with-arguments':
      return [
        'constructor-mismatch',
        `${bean} gives arguments, but ${quote(fault.name)} can be neither constructed nor called.`,
      ];
    case 'untyped-result':
      return [
        'unchecked-class',
        `What ${quote(fault.name)} returns has no type, so it is not checked${inBean(fault)}. Declare its return type.`,
      ];
    case 'missing-properties':
      return [
        'missing-property',
        `${bean} never sets ${listOf(fault.properties.map(({ name }) => name))}, which its class declares with '!'.`,
      ];
    case 'ambiguous': {
      const names = listOf(fault.candidates.map((candidate) => candidate.bean.name));
      return [
        'ambiguous-autowire',
        `${names} all fit ${subjectOf(fault)}, which takes ${fault.type.nonNullable().text()}. Mark one as primary, or name it.`,
      ];
    }
    case 'no-class':
      return ['invalid-definition', `${bean} has no class. Give it a class or a parent, or make it abstract.`];
    case 'no-factory-method':
      return ['invalid-definition', `${bean} has a 'factory-bean' but no 'factory-method'.`];
    case 'no-definition-class':
      return ['invalid-definition', `${bean} has no 'definitionClass' on which this could be set.`];
    case 'no-get-object':
      return [
        'unknown-method',
        `${quote(fault.class.className)} cannot be a definitionClass: it has no getObject()${inBean(fault)}.`,
      ];
    case 'misspelt-scope':
      return [
        'invalid-definition',
        `There is no scope ${quote(fault.name)}${inBean(fault)}.${didYouMean(fault.meant)}`,
      ];
    case 'late-async':
      return [
        'invalid-definition',
        `${quote(fault.method)} is async, which only an eager singleton can wait for; ${bean.replace(/^./, (first) => first.toLowerCase())} is lazy or a prototype.`,
      ];
    case 'duplicate-key':
      return ['duplicate-key', `The key ${quote(fault.key)} is given twice; this value replaces the earlier one.`];
    case 'cyclic-import':
      return [
        'circular-reference',
        `These files import each other: ${[...fault.files, ...fault.files.slice(0, 1)].map(fileNameOf).join(' → ')}.`,
      ];
    case 'not-a-bean-file':
      return ['unknown-resource', `${quote(fault.name)} cannot be imported: it is not XML whose root is <beans>.`];
    case 'no-source-root':
      return ['unknown-resource', `The source root ${quote(fault.name)} is not a folder of the project.`];
    case 'not-a-value-property':
      return ['unknown-property', `${bean} is a collection, of which a child can set only ${quote(fault.name)}.`];
    case 'impossible-merge':
      return [
        'invalid-definition',
        `A <${fault.own}> cannot merge with the parent's ${fault.inherited.kind} (${subjectOf(fault)}). Make the two alike, or set merge="false".`,
      ];
    case 'endless-placeholder':
      return ['invalid-value', `${fault.message}${inBean(fault)}.`];
  }
}

function relatedOf(fault: Fault): Related[] | undefined {
  if (fault.kind === 'duplicate-key')
    return [{ ...placeOf(fault.file, fault.first), message: 'It is first given here.' }];
  if (fault.kind === 'impossible-merge')
    return [{ ...placeOf(fault.inherited.file, fault.inherited), message: "The parent's value is here." }];
  return fault.kind === 'ambiguous'
    ? fault.candidates.map(({ bean }) => ({ ...placeOf(bean.file, bean.anchor), message: `${quote(bean.name)} fits.` }))
    : undefined;
}

export function checkFault(fault: Exclude<Fault, { kind: 'advice' }>): Diagnostic[] {
  if (fault.kind === 'inherited-class') return checkObstacle(fault, fault.class);
  if (
    fault.kind === 'unsatisfied' ||
    fault.kind === 'untyped-point' ||
    fault.kind === 'empty-package' ||
    fault.kind === 'unbindable' ||
    fault.kind === 'unchecked-point' ||
    fault.kind === 'namesake'
  )
    return [checkComponentFault(fault)];
  const [code, message] = wordsFor(fault);
  if (fault.kind === 'expression-syntax' && !fault.isProven)
    return [diagnostic(fault, code, message, { severity: 'hint' })];
  if (fault.kind === 'no-overload' && fault.needsAnnotations) {
    const advice = 'With <context:annotation-config/> its only constructor would be autowired.';
    return [diagnostic(fault, code, `${message} ${advice}`, { severity: 'warning', cause: { from: 'fault', fault } })];
  }
  const isDoubtful = fault.kind === 'no-source-root' || ('isCertain' in fault && !fault.isCertain);
  const suggestion = fault.kind === 'wrong-command' ? fault.commandName : 'meant' in fault ? fault.meant : undefined;
  return [
    {
      ...diagnostic(fault, code, message, { related: relatedOf(fault), cause: { from: 'fault', fault } }),
      suggestion,
      ...(isDoubtful && { severity: 'warning' }),
    },
  ];
}
