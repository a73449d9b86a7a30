/** What hover and completion say of beans, classes and properties. */
import type { Value } from '../model/definitions.js';
import type { Analysis } from '../resolve/analysis.js';
import { typeOfBean } from '../resolve/beans/bean-types.js';
import type { Conversion } from '../resolve/values/conversions.js';
import { mergedOf } from '../resolve/inheritance.js';
import { relativePath } from '../base/paths.js';
import { contentOf } from '../syntax/xml-tree.js';
import type { BeanClass } from '../types/classes.js';
import type { Member, Type } from '../types/model.js';
import type { BeanProperty } from '../types/model.js';
import { aliasesOf, type Target } from '../contexts/bean-lookup.js';
import { describeSignature } from '../checks/rules/faults.js';
import { facts, prose, type RichText } from './rich-text.js';
import { elementOfBean } from './xml-cursor.js';

const MAX_VALUE_LENGTH = 60;
const MAX_INHERITED = 15;

export const REF_SUFFIX_DOC = 'Makes the value the name of a bean.';

export const shortPathOf = ({ configuration }: Analysis, file: string): string =>
  relativePath(configuration.projectFiles.project.root, file);

export const typeOfProperty = (property: BeanProperty): Type | undefined =>
  property.write()?.types[0] ?? property.read()?.type ?? property.members[0]?.type();

function docOf(declared: Pick<Member, 'documentation' | 'deprecation'> | undefined): RichText {
  const deprecation = declared?.deprecation();
  return [
    ...prose(declared?.documentation()),
    ...prose(deprecation === undefined ? undefined : `Deprecated. ${deprecation}`),
  ];
}

export const docOfProperty = ({ members }: BeanProperty): RichText =>
  docOf(members.find((member) => member.documentation() !== '') ?? members[0]);

export function describeConversion(conversion: Conversion): string {
  switch (conversion.kind) {
    case 'custom': {
      const { editor } = conversion;
      if (editor.kind === 'bean') return `the bean '${editor.target.bean.name}'`;
      return editor.kind === 'entry'
        ? (editor.bean.className?.text ?? editor.key)
        : `${editor.class.className}${editor.kind === 'static' ? '.fromText' : ''}`;
    }
    case 'container':
      return conversion.editor.describe();
    case 'choice':
      return `one of ${conversion.choices.map(({ text }) => text).join(', ')}`;
    case 'only':
      return String(conversion.value);
    case 'array':
    case 'set':
      return `comma-separated, each ${describeConversion(conversion.item)}`;
    case 'tuple':
      return `comma-separated: ${conversion.items.map(describeConversion).join('; ')}`;
    case 'map':
    case 'record':
      return `key=value lines, each ${describeConversion(conversion.value)}`;
    case 'union':
      return conversion.members.map(describeConversion).join(' or ');
    case 'class':
      return 'a class name';
    default:
      return conversion.kind === 'string' || conversion.kind === 'pattern'
        ? 'text as it is'
        : `built-in ${conversion.kind}`;
  }
}

function headOf(target: BeanClass): string[] {
  const { className } = target;
  const making = target.making();
  if (making === 'itself') return [`const ${className}: ${target.staticType().text()}`];
  if (making === 'call')
    return target
      .staticType()
      .signatures('call')
      .map((signature) => `function ${describeSignature(className, signature)}: ${signature.returnType().text()}`);
  const obstacle = target.obstacle();
  const constructors = obstacle
    ? []
    : target.constructors().map((signature) => describeSignature(`new ${className}`, signature));
  return [
    `${{ interface: 'interface', contract: 'interface', enum: 'enum', abstract: 'abstract class', private: 'class' }[obstacle ?? 'private']} ${className}`,
    ...constructors,
  ];
}

export function describeClass(analysis: Analysis, target: BeanClass): RichText {
  const { home } = target;
  return [
    { code: headOf(target).join('\n'), language: analysis.language.id },
    ...docOf(target),
    ...facts({ Module: home && ('file' in home ? shortPathOf(analysis, home.file) : home.library) }),
  ];
}

export function describeMember({ language }: Analysis, member: Member): RichText {
  const signatures = member.type().nonNullable().signatures('call');
  const lines = signatures.map(
    (signature) =>
      signature.text?.() ?? `${describeSignature(member.name, signature)}: ${signature.returnType().text()}`,
  );
  return [
    { code: lines.join('\n') || `${member.name}: ${member.type().text()}`, language: language.id },
    ...docOf(member),
    ...facts({ 'Declared in': member.ownerName() }),
  ];
}

export function summarise(value: Value): string {
  if (value.kind === 'reference') return `→ ${value.name.text}`;
  if (value.kind !== 'text') return value.kind === 'null' ? 'null' : `<${value.kind}>`;
  const line = value.text.text.trim().replace(/\s+/g, ' ');
  return line.length > MAX_VALUE_LENGTH ? `${line.slice(0, MAX_VALUE_LENGTH)}…` : line;
}

function descriptionOf(analysis: Analysis, { bean }: Target): string | undefined {
  const description = elementOfBean(analysis, bean)?.children.find(({ local }) => local === 'description');
  return description && contentOf(description).text.trim().replace(/\s+/g, ' ');
}

export function describeBeanTarget(analysis: Analysis, target: Target): RichText {
  const { bean, context } = target;
  const merged = mergedOf(analysis, target);
  const { exposed } = typeOfBean(analysis, target);
  const inherited = merged.properties.filter((property) => !bean.properties.some(({ path }) => path === property.path));
  const lines = inherited.slice(0, MAX_INHERITED).map(({ path, value }) => `${path.text} = ${summarise(value)}`);
  return [
    { code: `(bean) ${bean.name}${exposed ? `: ${exposed.text()}` : ''}`, language: analysis.language.id },
    ...prose(descriptionOf(analysis, target)),
    ...facts({
      Class: (merged.definitionClass ?? merged.className)?.text,
      Factory: merged.factoryMethod && [merged.factoryBean?.text, merged.factoryMethod.text].filter(Boolean).join('.'),
      Scope: merged.isAbstract ? 'abstract' : `${merged.scope ?? 'singleton'}${bean.lazy ? ', lazy' : ''}`,
      Profile: context.conditionOf(bean).key || undefined,
      'Also named': aliasesOf(context, bean).join(', ') || undefined,
      Parent: bean.parent?.text,
      File: shortPathOf(analysis, bean.file),
    }),
    ...(lines.length > 0
      ? [
          ...prose('Inherits:'),
          { code: [...lines, ...(inherited.length > lines.length ? ['…'] : [])].join('\n'), language: 'properties' },
        ]
      : []),
  ];
}
