/** What the call that makes a bean gives. */
import type { BeanDefinition } from '../../model/definitions.js';
import type { CallResult, Operand, Signature } from '../../types/model.js';
import type { Scope } from '../analysis.js';
import { noFindings } from '../findings.js';
import { mergedOf, type Merged } from '../inheritance.js';
import { operandOf } from '../values/operands.js';
import type { ResolveInner } from '../values/job.js';
import { resolveBound } from './arguments.js';
import { chooseBinding, type CallSite } from './binding.js';

export const callSiteOf = (scope: Scope, bean: BeanDefinition, merged: Merged, inner: ResolveInner): CallSite => ({
  scope,
  bean,
  inner,
  arguments: merged.arguments,
  autowiring: bean.autowire === 'constructor' ? 'real' : 'none',
});

/** For the arguments of the scope's bean. `undefined` where no overload takes them. */
export function resultOfCall(
  outer: Scope,
  signatures: readonly Signature[],
  inner: ResolveInner,
): CallResult | undefined {
  const { analysis, bean, context } = outer;
  const isAutowired = bean?.autowire === 'constructor' || bean?.autowire === 'autodetect';
  // Which overload autowiring picks depends on the type of every bean.
  if (!bean || (isAutowired && signatures.length > 1)) return undefined;
  const scope = { ...outer, findings: noFindings(), isTrial: true };
  const site = callSiteOf(scope, bean, mergedOf(analysis, { bean, context }), inner);
  const call: CallSite = { ...site, autowiring: isAutowired ? 'assumed' : 'none' };
  const binding = chooseBinding(call, signatures);
  if (!binding) return undefined;
  const operands = resolveBound(call, binding).flatMap(({ value, isSpread }): readonly Operand[] => {
    const operand = operandOf(analysis, value);
    return !isSpread ? [operand] : 'items' in operand ? operand.items : [{ kind: 'object', type: undefined }];
  });
  return binding.signature.resultFor(operands);
}
