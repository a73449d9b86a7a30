/** Unknown elements, attributes and attribute values in the namespaces that we model. */
import { didYouMean, nearest } from '../../base/nearest.js';
import { spanOf, trimText, type Problem, type Span } from '../../base/text.js';
import { nameSpanOf, type XmlElement } from '../../syntax/xml-tree.js';
import { parseProfiles } from '../conditions.js';
import { truthOf } from '../configurer-options.js';
import { NAMESPACE_RULES } from '../vocabulary/namespace-rules.js';
import { familyOf, kindOf, ruleOf, type AttributeRule, type ElementRule } from '../vocabulary/vocabulary.js';
import { ADVICE_RULES } from '../vocabulary/advice-rules.js';

const invalid = (span: Span, message: string, suggestion?: string): Problem => ({
  ...spanOf(span),
  code: 'invalid-definition',
  message: message + didYouMean(suggestion),
  suggestion,
});

function isEncoding(label: string): boolean {
  try {
    return new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}

const TYPES: Readonly<Record<NonNullable<AttributeRule['type']>, readonly [string, (text: string) => boolean]>> = {
  boolean: ['true or false', (text) => truthOf(text) !== undefined],
  integer: ['a whole number', (text) => /^\s*[+-]?\d+\s*$/.test(text)],
  encoding: ['the name of an encoding', isEncoding],
  profiles: ['a profile expression', (text) => text.trim() === '' || parseProfiles(text) !== undefined],
  filled: ['some text', (text) => text !== ''],
};

function validateAttributes(element: XmlElement, rule: ElementRule, problems: Problem[]): void {
  for (const attribute of element.attributes) {
    if (attribute.namespace !== '') continue;
    const { name, value } = attribute;
    const attributeRule = rule.attributes.get(name);
    const allowed = attributeRule?.values;
    if (!attributeRule) {
      const suggestion = nearest(name, rule.attributes.keys());
      problems.push(invalid(nameSpanOf(attribute), `<${element.name}> has no attribute '${name}'.`, suggestion));
      // The reader would report the meant attribute as missing.
      element.hasUnseenContent ||= suggestion !== undefined;
    } else if (allowed && !allowed.includes(value.text) && (attributeRule.isFixed || !value.text.includes('${'))) {
      const message = `'${value.text}' is not a value of '${name}'; expected ${allowed.join(', ')}.`;
      problems.push(invalid(value, message, nearest(value.text, allowed)));
    } else if (attributeRule.type && !/[$#]\{/.test(value.text)) {
      const [expected, accepts] = TYPES[attributeRule.type];
      if (!accepts(value.text)) problems.push(invalid(value, `'${name}' takes ${expected}, not '${value.text}'.`));
    }
  }
}

/** Where text belongs, for the elements in which it would be dropped unnoticed. */
const TEXT_HOLDERS = new Map([
  ['constructor-arg', 'value="…" or <value>'],
  ['list', '<value>'],
  ['set', '<value>'],
  ['array', '<value>'],
  ['map', '<entry>'],
  ['props', '<prop>'],
  ['util:list', '<value>'],
  ['util:set', '<value>'],
  ['util:map', '<entry>'],
  ['util:properties', '<prop>'],
  ['context:property-placeholder', 'location="…"'],
]);

function validateText(element: XmlElement, kind: string, problems: Problem[]): void {
  const holder = TEXT_HOLDERS.get(kind);
  // Beside items, it is more likely a slip of the keyboard than a value.
  if (!holder || element.hasUnseenContent || (kind !== 'constructor-arg' && element.children.length > 0)) return;
  const stray = element.texts.find(({ text }) => text.trim() !== '');
  if (!stray) return;
  problems.push(invalid(trimText(stray), `The text of <${element.name}> belongs in ${holder}.`));
  element.hasUnseenContent = true;
}

const VALIDATED = ['util', 'context', 'aop', 'tx'];

/** Elsewhere, such as in a `<property>`, an element like `<tx:advice>` is a value. */
const isWeavingPlace = (parentKind = ''): boolean => parentKind === 'beans' || parentKind in ADVICE_RULES;

/** `parentKind` is absent for the root, and inside an element of another namespace, where anything may stand. */
export function validateElement(element: XmlElement, parentKind: string | undefined, problems: Problem[]): void {
  // Spring never looks at the name of the root.
  const kind = element.parent || parentKind ? kindOf(element) : 'beans';
  const rule = ruleOf(kind);
  const family = familyOf(element);
  if (family === 'beans' && !element.broken) {
    const allowed = parentKind === undefined ? undefined : ruleOf(parentKind)?.children;
    if (allowed && !allowed.includes(kind)) {
      const message = rule
        ? `<${element.name}> cannot stand inside <${parentKind}>.`
        : `<${element.name}> is not an element of bean files.`;
      problems.push(invalid(nameSpanOf(element), message, rule ? undefined : nearest(kind, allowed)));
      if (element.parent && parentKind !== 'beans') element.parent.hasUnseenContent = true;
      return;
    }
    if (rule) validateAttributes(element, rule, problems);
    validateText(element, kind, problems);
  } else if (family !== undefined && VALIDATED.includes(family) && !element.broken) {
    const allowed = parentKind === undefined ? undefined : ruleOf(parentKind)?.children;
    // A scoped proxy may decorate an element of any namespace.
    if (
      kind in ADVICE_RULES &&
      kind !== 'aop:scoped-proxy' &&
      allowed &&
      !allowed.includes(kind) &&
      isWeavingPlace(parentKind)
    ) {
      problems.push(
        invalid(nameSpanOf(element), `<${element.name}> cannot stand inside <${element.parent?.name ?? parentKind}>.`),
      );
    } else if (rule) {
      validateAttributes(element, rule, problems);
      validateText(element, kind, problems);
    } else {
      const known = Object.keys({ ...NAMESPACE_RULES, ...ADVICE_RULES }).filter((other) =>
        other.startsWith(`${family}:`),
      );
      const suggestion = nearest(kind, known)?.replace(`${family}:`, element.name.slice(0, -element.local.length));
      problems.push(invalid(nameSpanOf(element), `<${element.name}> is not an element of bean files.`, suggestion));
    }
  }
  // A description may hold markup of its own.
  if (kind === 'description') return;
  const holdsOurs = rule && !element.broken;
  for (const child of element.children) validateElement(child, holdsOurs ? kind : undefined, problems);
}
