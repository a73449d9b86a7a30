/** From `profile` attributes to the condition that selects a definition at start-up. */
import { quote } from './code/code.js';

const grouped = (parts: readonly string[], operator: string): string =>
  parts.length > 1 ? `(${parts.join(` ${operator} `)})` : parts.join('');

/** Names with `!`, `&`, `|` and parentheses. Commas, semicolons and spaces separate alternatives. */
function conditionOf(attribute: string): string | undefined {
  const tokens = attribute.match(/[!&|()]|[^!&|(),;\s]+/g) ?? [];
  let at = 0;
  let isWellFormed = true;

  function operand(): string {
    const token = tokens[at++];
    if (token === '!') return `!${operand()}`;
    if (token !== '(') {
      isWellFormed &&= token !== undefined && !'&|)'.includes(token);
      return `active(${quote(token ?? '')})`;
    }
    const inner = alternatives();
    isWellFormed &&= tokens[at++] === ')';
    return inner;
  }

  function conjunction(): string {
    const parts = [operand()];
    for (; tokens[at] === '&'; parts.push(operand())) at++;
    return grouped(parts, '&&');
  }

  function alternatives(): string {
    const parts = [conjunction()];
    for (; at < tokens.length && tokens[at] !== ')'; parts.push(conjunction())) if (tokens[at] === '|') at++;
    return grouped(parts, '||');
  }

  const condition = alternatives();
  return isWellFormed && at === tokens.length ? condition : undefined;
}

/** All of the attributes must match. `undefined` where one is malformed. */
export function profileCondition(attributes: readonly string[]): string | undefined {
  const conditions = attributes.map(conditionOf);
  return conditions.includes(undefined) ? undefined : `(active) => ${conditions.join(' && ')}`;
}
