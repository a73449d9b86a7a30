/** The constructors that a container autowires without being asked to. */
import { simpleNameOf } from '../../model/definitions.js';
import type { Signature } from '../../types/model.js';
import { remembered } from '../analysis.js';
import { chooseBinding, type CallSite } from './binding.js';

/** In the whole project, as code may load any of its files together. */
const usesAnnotations = remembered((analysis): boolean => {
  const { everything } = analysis.configuration;
  return (
    everything.appliesAnnotations ||
    everything.beans.some(
      ({ className }) => simpleNameOf(className?.text ?? '') === 'AutowiredAnnotationBeanPostProcessor',
    ) ||
    analysis.types?.isSetUpByFramework() === true
  );
});

/** Where the arguments make no call by themselves, and do with autowiring. `isOn`: something is seen to turn that on. */
export function injectedConstructorsOf(
  call: CallSite,
  signatures: readonly Signature[],
): { signatures: Signature[]; isOn: boolean } | undefined {
  const injected = signatures.filter(({ injection }) => injection);
  if (
    injected.length === 0 ||
    chooseBinding(call, signatures) ||
    !chooseBinding({ ...call, autowiring: 'assumed' }, injected)
  )
    return undefined;
  return {
    signatures: injected,
    isOn: injected.some(({ injection }) => injection === 'marked') || usesAnnotations(call.scope.analysis),
  };
}
