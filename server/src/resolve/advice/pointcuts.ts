/** From the text of a pointcut to its meaning, with a site for each name in it. */
import { NONE } from '../../base/collections.js';
import { sliceText, type Span, type Text } from '../../base/text.js';
import type { PointcutUse } from '../../model/advice.js';
import type { NamePattern, ParsedPointcut, PointcutName } from '../../syntax/pointcut-tree.js';
import { parsePointcut, splitMethod } from '../../syntax/pointcut.js';
import type { Target } from '../../contexts/bean-lookup.js';
import { addFault, addSite, scopeOf, type Analysis, type Scope } from '../analysis.js';
import { typeOfBean } from '../beans/bean-types.js';
import { resolveClass } from '../beans/classes.js';
import { expand } from '../placeholders.js';
import { resolveReference } from '../references.js';
import { addAdviceFault } from './report.js';
import { hasWildcard, Matcher } from './matching.js';
import type { PointcutChoice, ResolvedPointcut } from './resolved-advice.js';

type Locate = (name: Span) => Text;

function addMethodSite(scope: Scope, owner: NamePattern, method: Text): boolean {
  const lookup = hasWildcard(owner.text) ? undefined : scope.analysis.findClass(owner.text, scope.file);
  const type = lookup?.kind === 'found' ? lookup.target.instanceType() : undefined;
  if (!type || hasWildcard(method.text)) return false;
  const members = [type.member(method.text) ?? []].flat();
  addSite(scope, method, {
    kind: 'method',
    purpose: 'handler',
    name: method.text,
    owners: [type],
    members,
    isCertain: false,
  });
  return true;
}

function addNameSite(scope: Scope, found: PointcutName, locate: Locate): void {
  const { kind, name } = found;
  if (kind === 'method') return void addMethodSite(scope, found.owner, locate(name));
  if (kind === 'designator' || hasWildcard(name.text)) return;
  if (kind === 'bean') return void resolveReference(scope, locate(name), 'mention');
  const { owner, method } = splitMethod(name);
  if (kind === 'unfinished' && owner && addMethodSite(scope, owner, locate(method))) return;
  resolveClass(scope, locate(name), 'named', undefined, false);
}

function reportProblems(scope: Scope, { problem, unmodelled }: ParsedPointcut, locate: Locate): void {
  if (problem) addAdviceFault(scope, locate(problem), { is: 'malformed', problem });
  for (const { what, ...span } of unmodelled) addFault(scope, locate(span), { kind: 'not-compilable', what });
}

export function resolveExpression(scope: Scope, written: Text): ResolvedPointcut | undefined {
  const { analysis, file } = scope;
  const expression = expand(scope, written);
  if (expression === undefined) {
    addFault(scope, written, { kind: 'not-compilable', what: 'a pointcut whose text is not known now' });
    return undefined;
  }
  const parsed = parsePointcut(expression);
  const isExact = expression === written.text;
  const locate: Locate = ({ start, end }) => (isExact ? sliceText(written, start, end) : written);
  const names = isExact ? parsed.names : NONE;
  for (const name of names) addNameSite(scope, name, locate);
  // An empty one is reported where it is read.
  if (written.text.trim() !== '') reportProblems(scope, parsed, locate);
  const matcher =
    parsed.tree &&
    new Matcher(
      parsed.tree,
      (name) => {
        const lookup = analysis.findClass(name, file);
        return lookup?.kind === 'found' ? lookup.target : undefined;
      },
      analysis.conventions.adviceTypes.impliedPrefix,
    );
  const pointcut: ResolvedPointcut = {
    written: { ...written, file },
    expression,
    matcher,
    isModelled: !parsed.problem && parsed.unmodelled.length === 0,
    owners: names.flatMap(({ kind, name }) => (kind === 'owner' && !hasWildcard(name.text) ? [locate(name)] : [])),
    methods: parsed.names.flatMap((one) =>
      one.kind === 'method' ? [{ owner: one.owner.text, name: one.name.text }] : [],
    ),
    designators: names.flatMap(({ kind, name }) => (kind === 'designator' ? [locate(name)] : [])),
  };
  addSite(scope, written, { kind: 'pointcut', name: '', pointcut, isCertain: !parsed.problem });
  return pointcut;
}

/** Quietly: its own element has the findings. */
export function pointcutOfDefinition(analysis: Analysis, { bean, context }: Target): ResolvedPointcut | undefined {
  const expression = bean.weaving?.kind === 'pointcut' ? bean.weaving.expression : undefined;
  return expression && resolveExpression(scopeOf(analysis, context, bean.file, bean), expression);
}

/** Several where profiles define it differently, and none where it is not known. */
export function resolvePointcutUse(scope: Scope, use: PointcutUse | undefined): PointcutChoice[] {
  if (!use) return [];
  if (use.kind === 'expression') {
    const pointcut = resolveExpression(scope, use.text);
    return pointcut ? [{ pointcut, definition: undefined }] : [];
  }
  const { name, targets } = resolveReference({ ...scope, slot: 'pointcut-ref' }, use.text, 'pointcut');
  return targets.flatMap((definition) => {
    const pointcut = pointcutOfDefinition(scope.analysis, definition);
    if (!mayBePointcut(scope.analysis, definition)) addAdviceFault(scope, use.text, { is: 'no-pointcut', name });
    return pointcut ? [{ pointcut, definition }] : [];
  });
}

/** Where a container has the interface, any bean that implements it will do. */
export function mayBePointcut(analysis: Analysis, target: Target): boolean {
  if (target.bean.weaving) return target.bean.weaving.kind === 'pointcut';
  const { pointcut } = analysis.conventions.adviceTypes;
  const type = pointcut === undefined ? undefined : typeOfBean(analysis, target).exposed;
  return (
    pointcut !== undefined &&
    (type?.missing() !== 'proven' || type.lineage().some((one) => one.qualifiedName() === pointcut))
  );
}
