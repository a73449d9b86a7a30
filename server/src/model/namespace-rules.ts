/** The elements of the `util:` and `context:` namespaces. */
import {
  BODY,
  BOOLEAN,
  element,
  id,
  javaOnly,
  keyType,
  merge,
  scope,
  VALUES,
  valueType,
  type AttributeRule,
  type ElementRule,
} from './element-rules.js';

const location = {
  doc: 'Files of values, separated by commas: `.properties`, `.env`, YAML, JSON or XML. Later ones win.',
};
const flag = (doc: string): AttributeRule => ({ doc, examples: BOOLEAN, type: 'boolean' });
const mayBeMissing = { 'ignore-resource-not-found': flag('Allows a file to be missing.') };
const localOverride = { 'local-override': flag('Lets values written in place win over files.') };
const fileEncoding = {
  'file-encoding': { doc: 'The encoding of files whose bytes do not show it.', type: 'encoding' },
} as const;

const namedCollection = (name: string): ElementRule =>
  element(
    `A ${name} that is a bean of its own.`,
    { id, scope, merge, ...valueType, [`${name}-class`]: javaOnly('The implementation.') },
    VALUES,
    ` id="$1"${BODY}`,
  );

/** An element that is only validated: what it does is unseen, so it cannot be compiled. */
const unmodelled = (doc: string, attributes: readonly string[], children: readonly string[] = []): ElementRule =>
  element(
    doc,
    Object.fromEntries(attributes.map((name) => [name, { doc: `An option of this element: ${name}.` }])),
    children,
    '/>',
  );

export const NAMESPACE_RULES: Readonly<Record<string, ElementRule>> = {
  'util:list': namedCollection('list'),
  'util:set': namedCollection('set'),
  'util:map': element(
    'A map that is a bean of its own.',
    { id, scope, merge, ...keyType, ...valueType, 'map-class': javaOnly('The implementation.') },
    ['entry'],
    ` id="$1"${BODY}`,
  ),
  'util:properties': element(
    'Text entries, written here or read from files, as a bean.',
    { id, scope, merge, location, ...mayBeMissing, ...localOverride, ...fileEncoding, ...valueType },
    ['prop'],
    ' id="$1" location="$2"/>',
  ),
  'util:constant': element(
    'The value of a static field or an enum member.',
    { id, 'static-field': { doc: 'A class name, a dot and the field.' } },
    [],
    ' static-field="$1"/>',
  ),
  'util:property-path': element(
    "The value of another bean's property.",
    { id, path: { doc: 'A bean name, a dot and a property path.' } },
    [],
    ' path="$1"/>',
  ),
  'context:property-placeholder': element(
    'Loads the values of `${key}` placeholders.',
    {
      location,
      'properties-ref': { doc: 'A bean with further values, such as a `<util:properties>`.' },
      ...mayBeMissing,
      ...localOverride,
      ...fileEncoding,
      'ignore-unresolvable': flag('Leaves a placeholder that has no value as it is written.'),
      order: { doc: 'Of two configurers with one key, the lower order wins.', type: 'integer' },
      'system-properties-mode': {
        doc: 'Asks the environment before the files (`ENVIRONMENT`, `OVERRIDE`), after them, or never.',
        values: ['ENVIRONMENT', 'OVERRIDE', 'FALLBACK', 'NEVER'],
        isFixed: true,
      },
      'trim-values': flag('Removes the white space around values.'),
      'null-value': { doc: 'The text that stands for `null`.' },
      'value-separator': { doc: 'What stands between a key and its default, in place of `:`.' },
      'placeholder-prefix': { doc: 'What a placeholder starts with. Spring has it only on the bean.', type: 'filled' },
      'placeholder-suffix': { doc: 'What a placeholder ends with. Spring has it only on the bean.', type: 'filled' },
      'escape-character': { doc: 'Makes the prefix after it plain text. Spring has it only on the bean.' },
    },
    [],
    ' location="$1"/>',
  ),
  'context:property-override': element(
    'Sets the properties of beans from keys such as `pool.size`.',
    {
      location,
      'properties-ref': { doc: 'A bean with further keys, such as a `<util:properties>`.' },
      ...mayBeMissing,
      ...localOverride,
      ...fileEncoding,
      'ignore-unresolvable': flag('Passes over a key that names no bean.'),
      order: { doc: 'Of two overrides of one property, the higher order wins.', type: 'integer' },
    },
    [],
    ' location="$1"/>',
  ),
  'context:annotation-config': unmodelled('Applies the annotations of the classes of beans.', []),
  'context:component-scan': unmodelled(
    'Finds the components of a package.',
    [
      'base-package',
      'resource-pattern',
      'use-default-filters',
      'annotation-config',
      'name-generator',
      'scope-resolver',
      'scoped-proxy',
    ],
    ['context:include-filter', 'context:exclude-filter'],
  ),
  'context:include-filter': unmodelled('Classes that a scan takes.', ['type', 'expression']),
  'context:exclude-filter': unmodelled('Classes that a scan leaves out.', ['type', 'expression']),
  'context:load-time-weaver': unmodelled('Weaves aspects into Java classes as they load.', [
    'weaver-class',
    'aspectj-weaving',
  ]),
  'context:spring-configured': unmodelled('Injects into Java objects that are made with `new`.', []),
  'context:mbean-export': unmodelled('Exports beans to JMX.', ['default-domain', 'server', 'registration']),
  'context:mbean-server': unmodelled("The platform's JMX server.", ['id', 'agent-id']),
};
