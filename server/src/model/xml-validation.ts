/** Unknown elements, attributes and attribute values in the beans namespace. */
import { didYouMean, nearest } from '../syntax/nearest.js';
import { spanOf, trimText, type Problem, type Span } from '../syntax/text.js';
import { nameSpanOf, type XmlElement } from '../syntax/xml-tree.js';
import { attributeRuleOf, familyOf, kindOf, ruleOf, type ElementRule } from './vocabulary.js';

const invalid = (span: Span, message: string, suggestion?: string): Problem => ({
  ...spanOf(span),
  code: 'invalid-definition',
  message: message + didYouMean(suggestion),
  suggestion,
});

function validateAttributes(element: XmlElement, rule: ElementRule, problems: Problem[]): void {
  for (const attribute of element.attributes) {
    if (attribute.namespace !== '') continue;
    const { name, value } = attribute;
    const attributeRule = attributeRuleOf(rule, name);
    const allowed = attributeRule?.values;
    if (!attributeRule) {
      const suggestion = nearest(name, Object.keys(rule.attributes));
      problems.push(invalid(nameSpanOf(attribute), `<${element.name}> has no attribute '${name}'.`, suggestion));
      // The reader would report the meant attribute as missing.
      element.hasUnseenContent ||= suggestion !== undefined;
    } else if (allowed && !allowed.includes(value.text) && !value.text.includes('${')) {
      const message = `'${value.text}' is not a value of '${name}'; expected ${allowed.join(', ')}.`;
      problems.push(invalid(value, message, nearest(value.text, allowed)));
    }
  }
}

/** `parentKind` is absent for the root, and inside an element of another namespace, where anything may stand. */
export function validateElement(element: XmlElement, parentKind: string | undefined, problems: Problem[]): void {
  // Spring never looks at the name of the root.
  const kind = element.parent || parentKind ? kindOf(element) : 'beans';
  const rule = ruleOf(kind);
  if (familyOf(element) === 'beans' && !element.broken) {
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
    const stray = element.texts.find(({ text }) => text.trim() !== '');
    if (stray && kind === 'constructor-arg' && !element.hasUnseenContent) {
      problems.push(invalid(trimText(stray), 'The text of <constructor-arg> belongs in value="…" or <value>.'));
      element.hasUnseenContent = true;
    }
  }
  // A description may hold markup of its own.
  if (kind === 'description') return;
  const holdsOurs = rule && !element.broken;
  for (const child of element.children) validateElement(child, holdsOurs ? kind : undefined, problems);
}
