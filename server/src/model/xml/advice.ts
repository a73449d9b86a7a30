/** Reads `<aop:config>` and the other elements that weave advice. */
import { NONE } from '../../base/collections.js';
import { spanOf, splitNames, trimText, type Text } from '../../base/text.js';
import { nameSpanOf, valueOf, type XmlElement } from '../../syntax/xml-tree.js';
import { defineBean, type BeanDefinition } from '../definitions.js';
import { kindOf } from '../vocabulary/vocabulary.js';
import { flagOf, isUnfinished, reject, requiredValue, type Reader } from './reader.js';
import { ADVICE_KINDS, type Advice, type PointcutUse, type Weaving, type WeavingOf } from '../advice.js';

const DEFAULT_MANAGER = 'transactionManager';

function pointcutUseOf(reader: Reader, element: XmlElement): PointcutUse | undefined {
  const [expression, reference] = [valueOf(element, 'pointcut'), valueOf(element, 'pointcut-ref')];
  if (!expression === !reference)
    reject(reader, element, `<${element.name}> needs exactly one of 'pointcut' and 'pointcut-ref'.`);
  const text = (expression ?? reference) && requiredValue(reader, element, expression ? 'pointcut' : 'pointcut-ref');
  return text && { kind: expression ? 'expression' : 'reference', text };
}

function adviceIn(reader: Reader, aspect: XmlElement): Advice[] {
  return aspect.children.flatMap((element): Advice[] => {
    const kind = ADVICE_KINDS.find((one) => kindOf(element) === `aop:${one}`);
    if (!kind) return [];
    const names = valueOf(element, 'arg-names');
    const attribute = kind === 'after-returning' ? 'returning' : kind === 'after-throwing' ? 'throwing' : undefined;
    return [
      {
        kind,
        method: requiredValue(reader, element, 'method'),
        pointcut: pointcutUseOf(reader, element),
        outcome: attribute && valueOf(element, attribute),
        argumentNames: names && splitNames(names),
      },
    ];
  });
}

function springOnly(element: XmlElement, parts: Partial<WeavingOf<'springOnly'>> = {}): Weaving {
  const references = ['transaction-manager', 'delegate-ref'].flatMap((attribute) => {
    const name = valueOf(element, attribute);
    return name ? [{ attribute, name }] : [];
  });
  const nothing = { mentions: NONE, classes: NONE, introduces: undefined, assumes: undefined };
  return { kind: 'springOnly', what: `<${element.name}>`, references, ...nothing, ...parts };
}

function introductionOf(reader: Reader, element: XmlElement): Weaving {
  requiredValue(reader, element, 'types-matching');
  const introduces = requiredValue(reader, element, 'implement-interface');
  const implementation = valueOf(element, 'default-impl');
  if (!implementation?.text === !valueOf(element, 'delegate-ref')?.text)
    reject(reader, element, `<${element.name}> needs exactly one of 'default-impl' and 'delegate-ref'.`);
  const classes = [introduces, implementation].flatMap((name) => (name?.text ? [trimText(name)] : []));
  return springOnly(element, { classes, introduces });
}

function weavingOf(reader: Reader, element: XmlElement): Weaving | undefined {
  const order = valueOf(element, 'order');
  switch (kindOf(element)) {
    case 'aop:config':
      if (flagOf(element, 'expose-proxy', false)) return springOnly(element, { what: 'expose-proxy' });
      return element.children.length === 0 ? { kind: 'empty' } : undefined;
    case 'aop:pointcut':
      requiredValue(reader, element, 'id');
      return { kind: 'pointcut', expression: requiredValue(reader, element, 'expression') };
    case 'aop:advisor': {
      const bean = requiredValue(reader, element, 'advice-ref');
      return { kind: 'advisor', bean, order, pointcut: pointcutUseOf(reader, element) };
    }
    case 'aop:aspect': {
      const advice = adviceIn(reader, element);
      const bean = advice.length > 0 ? requiredValue(reader, element, 'ref') : valueOf(element, 'ref');
      return { kind: 'aspect', bean, order, advice };
    }
    case 'aop:declare-parents':
      return introductionOf(reader, element);
    case 'aop:aspectj-autoproxy':
      return springOnly(element, { mentions: element.children.flatMap((child) => valueOf(child, 'name') ?? []) });
    case 'tx:advice':
      for (const method of element.children.flatMap(({ children }) => children))
        if (kindOf(method) === 'tx:method') requiredValue(reader, method, 'name');
      return springOnly(element, { assumes: valueOf(element, 'transaction-manager') ? undefined : DEFAULT_MANAGER });
    case 'tx:annotation-driven':
      return springOnly(element);
    default:
      return undefined;
  }
}

/** The definitions of one of `WEAVING_ELEMENTS`, and of those inside it. */
export function readWeaving(
  reader: Reader,
  element: XmlElement,
  generateName: (base: string) => string,
): BeanDefinition[] {
  const kind = kindOf(element);
  const anchor = nameSpanOf(element);
  const common = { ...spanOf(element), file: reader.file, profiles: reader.defaults.profiles };
  if (kind === 'tx:jta-transaction-manager') {
    const value = { kind: 'opaque', what: `<${element.name}>`, ...anchor } as const;
    // The name is written nowhere, so it is a generated one.
    return [defineBean({ ...common, name: DEFAULT_MANAGER, names: NONE, anchor, value })];
  }
  const weaving = weavingOf(reader, element);
  // An aspect's id names no bean.
  const id = kind === 'aop:aspect' ? undefined : valueOf(element, 'id');
  const names: readonly Text[] = id?.text ? [id] : NONE;
  const own =
    weaving &&
    defineBean({
      ...common,
      name: names[0]?.text ?? generateName(kind),
      names,
      anchor: spanOf(names[0] ?? anchor),
      weaving,
      autowireCandidate: false,
      isIncomplete: isUnfinished(element),
    });
  const inner = kind === 'aop:config' || kind === 'aop:aspect' ? element.children : NONE;
  return [...(own ? [own] : []), ...inner.flatMap((child) => readWeaving(reader, child, generateName))];
}
