/** The names in an expression that stand for beans whatever the types are. */
import type { Text } from '../../base/text.js';
import { isReserved } from './reader.js';
import { isName } from './scanner.js';
import type { Expression, Part } from './tree.js';

export interface NameUse {
  readonly name: Text;
  /** It lies in a branch, which may not be taken. */
  readonly isConditional: boolean;
}

/** Whether a bean of this name can be written without `@'…'`. */
export const isExpressionName = (text: string): boolean => isName(text) && !isReserved(text);

/** `key` in `map[key]`, which is text where the owner is a map, and else a bean. */
export const bareNameOf = (node: Expression): Text | undefined =>
  node.kind === 'property' && !node.owner ? node.name : undefined;

function namesIn(node: Expression | undefined, isConditional: boolean, isOnItem: boolean): NameUse[] {
  const always = (...parts: (Expression | undefined)[]): NameUse[] =>
    parts.flatMap((part) => namesIn(part, isConditional, isOnItem));
  const maybe = (...parts: Expression[]): NameUse[] => parts.flatMap((part) => namesIn(part, true, isOnItem));
  switch (node?.kind) {
    case 'bean':
      return [{ name: node.name, isConditional }];
    case 'property':
      return node.owner || isOnItem ? always(node.owner) : [{ name: node.name, isConditional }];
    case 'call':
      return always(node.owner, ...node.arguments);
    case 'index':
      return always(node.owner, bareNameOf(node.index) ? undefined : node.index);
    case 'selection':
    case 'projection':
    case 'search':
      return [...always(node.owner), ...namesIn(node.body, true, true)];
    case 'unary':
      return always(node.operand);
    case 'binary':
      return [
        ...always(node.left),
        ...(node.operator === 'and' || node.operator === 'or' ? maybe : always)(node.right),
      ];
    case 'conditional':
      return [...always(node.test), ...maybe(node.yes, node.no)];
    case 'elvis':
      return [...always(node.left), ...maybe(node.right)];
    case 'new':
      return always(...node.arguments);
    case 'other':
      return always(...node.parts);
    default:
      return [];
  }
}

export const beanNamesIn = (parts: readonly Part[], isConditional = false): NameUse[] =>
  parts.flatMap((part) => {
    if (part.kind === 'default') return beanNamesIn(part.parts, true);
    return part.kind === 'expression' && !part.fault ? namesIn(part.tree, isConditional, false) : [];
  });
