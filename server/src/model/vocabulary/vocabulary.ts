/** The XML language: one table for validation, completion and hover. */
import { nearest } from '../../base/nearest.js';
import type { XmlElement, XmlName } from '../../syntax/xml-tree.js';
import {
  BODY,
  BOOLEAN,
  DEFAULTABLE,
  element,
  id,
  javaOnly,
  keyType,
  merge,
  scope,
  UTIL,
  VALUES,
  valueType,
  type ElementRule,
} from './element-rules.js';
import { NAMESPACE_RULES } from './namespace-rules.js';
import { ADVICE_RULES, WEAVING_ELEMENTS } from './advice-rules.js';

export { UTIL, type AttributeRule, type ElementRule } from './element-rules.js';

export const SCHEMA_BASE = 'http://www.springframework.org/schema/';

const AUTOWIRE = ['no', 'byName', 'byType', 'constructor', 'autodetect', 'default'];
const ref = { doc: 'The name of the bean to inject.' };
const value = { doc: 'Text, which the editor of the target type converts.' };
const keyAndValue = { key: { doc: 'The key.' }, value: { doc: 'The value.' } };
const collection = (doc: string): ElementRule => element(doc, { merge, ...valueType }, VALUES, BODY);

const RULES: Readonly<Record<string, ElementRule>> = {
  beans: element(
    'A group of bean definitions. Nested, it holds the beans of a profile.',
    {
      profile: {
        doc: 'These beans exist only when one of these profiles is active. `!name` negates.',
        type: 'profiles',
      },
      'default-lazy-init': { doc: 'The `lazy-init` of beans that set none.', values: DEFAULTABLE },
      'default-merge': { doc: 'The `merge` of collections that set none.', values: DEFAULTABLE },
      'default-autowire': { doc: 'The `autowire` of beans that set none.', values: AUTOWIRE },
      'default-autowire-candidates': { doc: 'Name patterns, with `*`, of the beans that may be autowired.' },
      'default-init-method': { doc: 'An init method, called on each bean that has it.' },
      'default-destroy-method': { doc: 'A destroy method, called on each bean that has it.' },
      'default-dependency-check': { doc: 'Accepted from Spring 1 and 2; it has no effect.' },
    },
    [
      'bean',
      'import',
      'alias',
      'beans',
      ...UTIL,
      'context:property-placeholder',
      'context:component-scan',
      'context:annotation-config',
      ...WEAVING_ELEMENTS,
    ],
    ` profile="$1"${BODY}`,
  ),
  bean: element(
    'Defines an object: how it is made, and what is set on it.',
    {
      id,
      name: { doc: 'One or more names, separated by commas, semicolons or spaces.' },
      class: { doc: 'The class: `folder.Class`, `./module#Export` or `package#Export`.' },
      parent: { doc: 'A definition whose class, arguments and properties this one inherits.' },
      scope,
      singleton: { doc: '`false` makes a new instance for each use.', values: BOOLEAN },
      abstract: { doc: 'A template for other definitions. It is never created.', values: BOOLEAN },
      'lazy-init': { doc: 'Creates the singleton at its first use, not at start-up.', values: DEFAULTABLE },
      autowire: { doc: 'Injects other beans by property name, property type or parameter type.', values: AUTOWIRE },
      'autowire-candidate': { doc: '`false` keeps this bean from being autowired by type.', values: DEFAULTABLE },
      primary: { doc: 'Wins when several beans fit an autowired type.', values: BOOLEAN },
      'depends-on': { doc: 'Beans that start before this one and stop after it.' },
      'init-method': { doc: 'A method to call once the properties are set.' },
      'destroy-method': { doc: 'A method to call when the context closes.' },
      'factory-method': { doc: 'A static method of `class`, or a method of `factory-bean`, that makes the bean.' },
      'factory-bean': { doc: 'The bean whose `factory-method` makes this one.' },
      definitionClass: { doc: 'A class whose `getObject()` makes the bean. `<customDefinition>` configures it.' },
      'dependency-check': { doc: 'Accepted from Spring 1 and 2; it has no effect.' },
    },
    [
      'property',
      'constructor-arg',
      'listener',
      'customDefinition',
      'meta',
      'qualifier',
      'lookup-method',
      'replaced-method',
      'aop:scoped-proxy',
    ],
    ` id="$1" class="$2"${BODY}`,
  ),
  property: element(
    'Sets a property to text, a bean or a collection.',
    {
      name: { doc: 'A property, or a path such as `address.postcode`, `list[2]` or `map[key]`.' },
      value,
      ref,
      beanRef: { doc: '`true` makes the text of this element the name of a bean.', values: BOOLEAN },
      distinguishedValue: { doc: '`null` sets the property to null.', values: ['null'] },
    },
    [...VALUES, 'meta'],
    ' name="$1" ${2|value,ref|}="$3"/>',
  ),
  'constructor-arg': element(
    'An argument of the constructor or factory method.',
    {
      value,
      ref,
      index: { doc: 'The position of the parameter, from 0.' },
      name: { doc: 'The name of the parameter.' },
      type: { doc: 'The type of the parameter, to choose among parameters and overloads.' },
    },
    VALUES,
    ' ${1|value,ref|}="$2"/>',
  ),
  ref: element(
    'A reference to another bean.',
    {
      bean: { doc: 'A bean of this context or a parent.' },
      local: { doc: 'A bean of this file.' },
      parent: { doc: 'A bean of the parent context.' },
      external: { doc: 'A bean of another file.' },
    },
    [],
    ' bean="$1"/>',
  ),
  idref: element(
    'The name of a bean, as a checked string.',
    { bean: { doc: 'A bean of this context or a parent.' }, local: { doc: 'A bean of this file.' } },
    [],
    ' bean="$1"/>',
  ),
  value: element(value.doc, { type: javaOnly('The type to convert to.') }, [], '>$1</@>'),
  null: element('The value `null`.', {}, [], '/>'),
  list: collection('Values in order, for an array, a tuple or a Set.'),
  set: collection('Values without repeats, for a Set or an array.'),
  array: collection('Values in order, for an array, a tuple or a Set.'),
  map: element('Entries for a Map or a Record.', { merge, ...keyType, ...valueType }, ['entry'], BODY),
  entry: element(
    'One key and value of a map.',
    { ...keyAndValue, 'key-ref': { doc: 'A bean as the key.' }, 'value-ref': ref, ...valueType },
    ['key', ...VALUES],
    ' key="$1" ${2|value,value-ref|}="$3"/>',
  ),
  key: element("An entry's key, where it is not plain text.", {}, VALUES, BODY),
  props: element('Text entries for a Record or a Map.', { merge, ...valueType }, ['prop'], BODY),
  prop: element('One key and its text.', { key: keyAndValue.key }, [], ' key="$1">$2</@>'),
  import: element(
    "Adds another file's beans to this context.",
    { resource: { doc: 'A path relative to this file, or `classpath:`. Wildcards work.' } },
    [],
    ' resource="$1"/>',
  ),
  alias: element(
    'Gives a bean a further name.',
    { name: { doc: 'The bean.' }, alias: { doc: 'Its further name.' } },
    [],
    ' name="$1" alias="$2"/>',
  ),
  listener: element(
    'Tells a bean of changes to a property, which it may veto.',
    { property: { doc: 'The property to watch; all of them if absent.' }, beanRef: { doc: 'The listening bean.' } },
    [],
    ' property="$1" beanRef="$2"/>',
  ),
  customDefinition: element(
    'Sets a property of the `definitionClass` object.',
    { property: { doc: 'A property of the `definitionClass`.' } },
    [],
    ' property="$1">$2</@>',
  ),
  description: element('Documentation for people.', {}, [], '>$1</@>'),
  meta: element('A key and value for tools.', keyAndValue, [], ' key="$1" value="$2"/>'),
  qualifier: element(
    'A label by which @Qualifier may pick this bean.',
    { type: { doc: 'The annotation.' }, value: keyAndValue.value },
    ['attribute'],
    ' value="$1"/>',
  ),
  attribute: element('An attribute of a qualifier.', keyAndValue, [], ' key="$1" value="$2"/>'),
  'lookup-method': element(
    'Makes a method, which may be abstract, fetch a bean at each call.',
    {
      name: { doc: 'The method.' },
      bean: { doc: 'The bean to return. By default, the one that fits its return type.' },
    },
    [],
    ' name="$1" bean="$2"/>',
  ),
  'replaced-method': element(
    "Replaces a method with a bean's implementation. It cannot be compiled.",
    { name: { doc: 'The method.' }, replacer: { doc: 'The bean that implements it.' } },
    ['arg-type'],
    ' name="$1" replacer="$2"/>',
  ),
  'arg-type': element('Picks an overload to replace.', { match: { doc: "Part of the type's name." } }, [], '>$1</@>'),
  ...NAMESPACE_RULES,
  ...ADVICE_RULES,
};

const RULES_BY_KIND = new Map(Object.entries(RULES));
const BEANS_NAMESPACE = `${SCHEMA_BASE}beans`;

/** `beans`, `util`, `p` and so on for Spring's namespaces, whatever prefix the file gives them. */
export function familyOf({ namespace }: XmlName): string | undefined {
  if (namespace === '' || namespace === BEANS_NAMESPACE) return 'beans';
  return namespace.startsWith(SCHEMA_BASE) ? namespace.slice(SCHEMA_BASE.length) : undefined;
}

/** An element's name in this table: `bean`, `util:list`. Others get a name that the table lacks. */
export function kindOf(node: XmlElement): string {
  const family = familyOf(node);
  return family === 'beans' ? node.local : `${family ?? 'other'}:${node.local}`;
}

export const ruleOf = (kind: string): ElementRule | undefined => RULES_BY_KIND.get(kind);

/** Spring reads a file whose root is misspelt, so we do too, if a `<bean>` follows it in `text`. */
export function isBeansRoot(root: XmlElement, text: string): boolean {
  const kind = kindOf(root);
  if (kind === 'beans') return true;
  return (
    kind.length >= 'beans'.length &&
    nearest(kind, ['beans'], 3) !== undefined &&
    /^\s*<bean\s/.test(text.slice(root.tagEnd))
  );
}
