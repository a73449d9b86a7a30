/** From the tree of an expression to its term. */
import type { Text } from '../../base/text.js';
import { bareNameOf } from '../../syntax/expressions/names.js';
import type { Expression, ExpressionOf } from '../../syntax/expressions/tree.js';
import { callMethod } from './calls.js';
import { hasKeys, readIndex, readProperty } from './members.js';
import { beanTerm, classTerm, findClass, namesBean, SYSTEM_MAPS } from './names.js';
import { binary, conditional, elvis, operandAs, unary } from './operators.js';
import type { Term } from '../resolved.js';
import { faulty, inBranch, operation, refuse, scalar, textTerm, typingOf, UNKNOWN, type Setting } from './typing.js';

type Member = ExpressionOf<'property' | 'index' | 'call'>;

/** Brackets and arguments are read against the root, whatever they follow. */
function keyOf(setting: Setting, index: Expression, isKey: (name: Text) => boolean): Term {
  const name = bareNameOf(index);
  return name && name.text !== '' && isKey(name) ? textTerm(setting, name) : termOf(setting, index);
}

/** `systemProperties['a']`, `systemEnvironment.A` and `systemProperties.getProperty('a')`. */
function systemValue(setting: Setting, node: Member): Term | undefined {
  const { owner, source } = node;
  const map = owner?.kind === 'bean' ? owner.name : owner && !setting.item ? bareNameOf(owner) : undefined;
  const reading = map && SYSTEM_MAPS.get(map.text);
  if (!map || !reading || namesBean(setting, map)) return undefined;
  const read = (key: Term): Term => {
    const typing = { ...scalar(setting, 'string'), mayBeNull: true };
    return operation(source, typing, reading, operandAs(setting, key, 'string', 'the key'));
  };
  if (node.kind === 'property') return read(textTerm(setting, node.name));
  if (node.kind === 'index') return read(keyOf(setting, node.index, () => true));
  const [key, second] = node.arguments;
  return key && !second && ['get', 'getProperty'].includes(node.name.text) ? read(termOf(setting, key)) : undefined;
}

function memberOf(setting: Setting, node: Member): Term {
  const { source, isSafe } = node;
  const system = systemValue(setting, node);
  if (system) return system;
  const before = node.owner ? termOf(setting, node.owner) : setting.item;
  if (!before && node.kind === 'property') return beanTerm(setting, source, node.name, true);
  // To Spring, such a placeholder holds a bean's name or more code.
  const isCode = before?.kind === 'text' && before.isBare;
  const owner =
    before && !isCode
      ? before
      : refuse(setting, source, isCode ? 'a member of a placeholder' : 'a use of the root object');
  const access = { source, owner, isSafe };
  if (node.kind === 'property') return readProperty(setting, access, node.name);
  if (node.kind === 'call') {
    const given = node.arguments.map((argument) => termOf(setting, argument));
    return callMethod(setting, access, node.name, given);
  }
  const isKey = (name: Text): boolean => hasKeys(owner) || (!owner.type && !namesBean(setting, name));
  return readIndex(setting, access, keyOf(setting, node.index, isKey));
}

function filterOf(setting: Setting, node: ExpressionOf<'selection' | 'projection' | 'search'>): Term {
  const shape = (node.owner ? termOf(setting, node.owner) : setting.item)?.type?.shape();
  const typing = typingOf(shape && 'item' in shape ? shape.item : undefined);
  termOf({ ...inBranch(setting), item: { ...faulty(node.source), ...typing } }, node.body);
  const what = node.kind === 'projection' ? 'a projection' : 'a selection';
  return refuse(setting, node.source, what, node.kind === 'search' ? typing : UNKNOWN);
}

export function termOf(setting: Setting, node: Expression): Term {
  const { source } = node;
  const of = (part: Expression): Term => termOf(setting, part);
  const maybe = (part: Expression): Term => termOf(inBranch(setting), part);
  switch (node.kind) {
    case 'null':
      return { kind: 'literal', source, value: null, sort: 'null', type: undefined, mayBeNull: true };
    case 'boolean':
      return { ...scalar(setting, 'boolean'), kind: 'literal', source, value: node.value };
    case 'number': {
      const typing = scalar(setting, typeof node.value === 'bigint' ? 'bigint' : 'number');
      return { ...typing, wholeIf: node.isWhole ? [] : undefined, kind: 'literal', source, value: node.value };
    }
    case 'string':
      return textTerm(setting, node.value, source);
    case 'placeholder':
      return source.text.includes('#{')
        ? refuse(setting, source, 'an expression as the default of a placeholder')
        : { ...textTerm(setting, source), ...UNKNOWN, isBare: true };
    case 'bean':
      return beanTerm(setting, source, node.name, false);
    case 'type':
      return classTerm(setting, source, node.name);
    case 'property':
    case 'index':
    case 'call':
      return memberOf(setting, node);
    case 'selection':
    case 'projection':
    case 'search':
      return filterOf(setting, node);
    case 'unary':
      return unary(setting, node, of(node.operand));
    case 'binary': {
      const isLogic = node.operator === 'and' || node.operator === 'or';
      return binary(setting, node, of(node.left), isLogic ? maybe(node.right) : of(node.right));
    }
    case 'conditional': {
      const test = operandAs(setting, of(node.test), 'boolean', 'the condition');
      return conditional(setting, source, test, maybe(node.yes), maybe(node.no));
    }
    case 'elvis':
      return elvis(setting, source, of(node.left), maybe(node.right));
    case 'new': {
      const made = findClass(setting, node.name)?.instanceType();
      node.arguments.forEach(of);
      return refuse(setting, source, "'new'", typingOf(node.isArray ? undefined : made));
    }
    case 'variable':
      return node.name.text === 'this' && setting.item ? setting.item : refuse(setting, source, 'a variable');
    case 'other':
      node.parts.forEach(of);
      return refuse(setting, source, node.what);
  }
}
