/** A value's text with `#{…}` in it, against the type of its slot. The face of this folder. */
import type { Text } from '../../base/text.js';
import { parseTemplate } from '../../syntax/expressions/template.js';
import type { Parsed, Part } from '../../syntax/expressions/tree.js';
import type { Type } from '../../types/model.js';
import { addFault, type Scope } from '../analysis.js';
import { noFindings, type Site } from '../findings.js';
import { hasExpression, placeholdersAt, readsExpressions } from '../placeholders.js';
import { fit } from './fitting.js';
import { termOf } from './nodes.js';
import { conditional } from './operators.js';
import type { Term } from '../resolved.js';
import { EXPRESSION_SLOT, faulty, inBranch, operation, refuse, scalar, textTerm, type Setting } from './typing.js';

export type Resolvers = Pick<Setting, 'resolveValue' | 'countFaults'>;

/** `undefined` for plain text. */
export function templateOf(scope: Scope, text: Text): Part[] | undefined {
  if (!text.text.includes('#{') || !readsExpressions(scope)) return undefined;
  const parts = parseTemplate(text, (part) => placeholdersAt(scope, part));
  return parts.some(({ kind }) => kind !== 'text') ? parts : undefined;
}

function asGuess(site: Site): Site {
  const guess = { ...site, isCertain: false, miss: undefined };
  if (guess.kind === 'bean') return { ...guess, role: 'mention' };
  return guess.kind === 'property' && !guess.property?.read() ? { ...guess, property: undefined } : guess;
}

/** The names in half-typed text serve completion and rename, and prove nothing. */
function addGuesses(setting: Setting, { tree }: Parsed): void {
  const findings = noFindings();
  termOf({ ...setting, scope: { ...setting.scope, findings } }, tree);
  setting.scope.findings.sites.push(...findings.sites.map(asGuess));
}

function expressionTerm(setting: Setting, parsed: Parsed): Term {
  const { scope } = setting;
  const { source, tree, fault, hasBarePlaceholder } = parsed;
  if (!fault) return termOf(setting, tree);
  addGuesses(setting, parsed);
  if (hasBarePlaceholder) return refuse(setting, source, 'syntax that a placeholder would have to complete');
  // A later Spring may read more than we do.
  const isProven = scope.analysis.conventions.isCompiled;
  if (fault.isLimit && isProven) return refuse(setting, source, 'this much text or nesting');
  addFault(scope, fault, { kind: 'expression-syntax', message: fault.message, isProven });
  return faulty(source);
}

function partTerm(setting: Setting, part: Part): Term {
  if (part.kind === 'text') return textTerm(setting, part.source);
  if (part.kind === 'expression') return expressionTerm(setting, part);
  const { source, key, bare, parts } = part;
  const given = textTerm(setting, bare, source);
  const otherwise = joined(inBranch(setting), source, parts);
  // Spring never looks at a default where a file has the key. Compiled code holds it all the same.
  if (!given.values.includes(undefined) && !setting.scope.analysis.conventions.isCompiled) return given;
  const test = operation(key, scalar(setting, 'boolean'), 'hasProperty', textTerm(setting, key));
  return conditional(setting, source, test, given, otherwise);
}

function joined(setting: Setting, source: Text, parts: readonly Part[]): Term {
  const terms = parts.map((part) => partTerm(setting, part));
  const [only, second] = terms;
  if (only && !second) return only;
  return { ...scalar(setting, 'string'), kind: 'operation', source, operation: 'template', operands: terms };
}

/** `undefined` for plain text. So is a `#{` that no brace follows, but for the names that are being typed after it. */
export function resolveTemplate(
  scope: Scope,
  text: Text,
  type: Type | undefined,
  resolvers: Resolvers,
): Term | undefined {
  const parts = templateOf(scope, text);
  if (!parts) return undefined;
  const outer: Setting = { ...resolvers, scope, types: scope.analysis.types?.expressions, isConditional: false };
  // A trial asks only whether the result fits.
  const findings = scope.isTrial ? noFindings() : scope.findings;
  const inner: Setting = { ...outer, scope: { ...scope, findings, slot: EXPRESSION_SLOT } };
  if (hasExpression(text.text)) return fit(outer, joined(inner, text, parts), type);
  for (const part of parts) if (part.kind === 'expression') addGuesses(inner, part);
  return undefined;
}
