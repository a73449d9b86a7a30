/** `#{…}` is never judged, but a rename must reach the beans that it names. */
import { matchesIn, type Text } from '../base/text.js';
import type { Scope } from './analysis.js';
import { resolveReference } from './references.js';

export const EXPRESSION_SLOT = 'an expression';

const EXPRESSION = /#\{(?:\$\{[^{}]*\}|[^}])*\}?/g;
/** A string, a placeholder, a type, a member, a variable or a call; else a name that stands alone. */
const TOKEN = /'[^']*'|"[^"]*"|\$\{[^}]*\}|\bT\([^)]*\)|(?:[.#]\s*|\bnew\s+)?[\p{L}\p{N}_]+(?:\s*\()?/gu;

export const isExpressionName = (text: string): boolean => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text);

export function resolveExpressions(scope: Scope, text: Text): void {
  for (const token of matchesIn(text, EXPRESSION).flatMap((expression) => matchesIn(expression, TOKEN))) {
    if (isExpressionName(token.text)) resolveReference({ ...scope, slot: EXPRESSION_SLOT }, token, 'mention');
  }
}
