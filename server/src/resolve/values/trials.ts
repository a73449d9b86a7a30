/** Resolving on trial, to learn what would be at fault. */
import type { Place } from '../../base/text.js';
import type { Type } from '../../types/model.js';
import type { Scope } from '../analysis.js';
import { noFindings } from '../findings.js';
import { judge } from './verdicts.js';

/** Resolves one value as that type. */
export type ResolveAs = (trial: Scope, type: Type) => unknown;

/** What would be reported if a value were resolved in some way. Nothing is recorded. */
export function faultsIn(scope: Scope, resolve: (trial: Scope) => unknown): Place[] {
  const findings = noFindings();
  resolve({ ...scope, findings, isTrial: true });
  const wrongKeys = findings.sites.filter((site) => site.kind === 'property' && !site.property && site.isCertain);
  const misfits = findings.injections.filter((injection) => {
    const verdict = judge(scope.analysis, injection);
    return verdict && !(verdict.kind === 'mismatch' && verdict.isUnproven);
  });
  return [
    ...wrongKeys,
    ...findings.faults.filter(({ kind }) => kind !== 'duplicate-key' && kind !== 'not-compilable'),
    ...misfits,
  ];
}

export const countFaults = (scope: Scope, resolve: (trial: Scope) => unknown): number =>
  faultsIn(scope, resolve).length;

/** Lets completion offer a type's keys where a key is not known, though the value is not judged as that type. */
export function offerKeysOf(scope: Scope, type: Type, resolveAs: ResolveAs): void {
  if (scope.isTrial) return;
  const findings = noFindings();
  resolveAs({ ...scope, findings, isTrial: true }, type);
  for (const site of findings.sites)
    if (site.kind === 'property' && !site.property) scope.findings.sites.push({ ...site, isCertain: false });
}

/** The first type that takes a value, else the one that was most likely meant. */
export function closestFit(scope: Scope, types: readonly Type[], resolveAs: ResolveAs): Type | undefined {
  if (types.length < 2) return types[0];
  let best: { type: Type; faults: number } | undefined;
  for (const type of types) {
    const faults = countFaults(scope, (trial) => resolveAs(trial, type));
    if (faults === 0) return type;
    if (!best || faults < best.faults) best = { type, faults };
  }
  for (const type of types) if (type !== best?.type) offerKeysOf(scope, type, resolveAs);
  return best?.type;
}
