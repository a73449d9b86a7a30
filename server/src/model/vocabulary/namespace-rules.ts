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

const filter = (doc: string): ElementRule =>
  element(
    doc,
    {
      type: { doc: 'What the expression is.', values: ['annotation', 'assignable', 'regex', 'aspectj', 'custom'] },
      expression: { doc: 'The name of an annotation or a class, or a pattern for full class names.' },
    },
    [],
    ' type="$1" expression="$2"/>',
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
  'context:annotation-config': element(
    'Applies the annotations of the classes of all beans, such as `@Autowired`.',
    {},
    [],
    '/>',
  ),
  'context:component-scan': element(
    'Makes a bean of each component in a package, and applies annotations.',
    {
      'base-package': { doc: 'Packages or folders, separated by commas. Those below them count too.' },
      'use-default-filters': flag('Takes the classes that have `@Component` or the like.'),
      'annotation-config': flag('Applies the annotations of the classes of all beans.'),
      'resource-pattern': { doc: 'A pattern for class files. Beanlens cannot follow it.' },
      'name-generator': { doc: 'A class that names the beans. Beanlens cannot follow it.' },
      'scope-resolver': { doc: 'A class that gives the beans their scopes. Beanlens cannot follow it.' },
      'scoped-proxy': { doc: "Java's proxies for beans of a scope.", values: ['no', 'interfaces', 'targetClass'] },
    },
    ['context:include-filter', 'context:exclude-filter'],
    ' base-package="$1"/>',
  ),
  'context:include-filter': filter('Classes that the scan takes, with or without an annotation.'),
  'context:exclude-filter': filter('Classes that the scan leaves out.'),
  'context:load-time-weaver': unmodelled('Weaves aspects into Java classes as they load.', [
    'weaver-class',
    'aspectj-weaving',
  ]),
  'context:spring-configured': unmodelled('Injects into Java objects that are made with `new`.', []),
  'context:mbean-export': unmodelled('Exports beans to JMX.', ['default-domain', 'server', 'registration']),
  'context:mbean-server': unmodelled("The platform's JMX server.", ['id', 'agent-id']),
};
