import type { Target } from '../../contexts/bean-lookup.js';
import type { Type } from '../../types/model.js';

export type ComponentFault =
  /** `unseen` says where a bean that fits may yet come from. `isPlain`: no bean is looked for by such a type. */
  | {
      readonly kind: 'unsatisfied';
      readonly type: Type;
      readonly isPlain: boolean;
      readonly unseen: string | undefined;
    }
  | { readonly kind: 'untyped-point' }
  | { readonly kind: 'empty-package'; readonly name: string }
  | { readonly kind: 'unbindable'; readonly key: string; readonly property: string }
  | { readonly kind: 'unchecked-point'; readonly doubt: string }
  | { readonly kind: 'namesake'; readonly first: Target };
