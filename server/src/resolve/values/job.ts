/** What the parts of resolving a value pass to each other. */
import type { BeanDefinition } from '../../model/definitions.js';
import type { Type } from '../../types/model.js';
import type { Scope } from '../analysis.js';
import type { ResolvedBean, ResolvedValue } from '../resolved.js';
import type { Layer } from './layers.js';

/** Beans hold values, which hold beans: passing this in closes the loop without an import cycle. */
export type ResolveInner = (scope: Scope, bean: BeanDefinition) => ResolvedBean;

export interface Job {
  readonly scope: Scope;
  readonly type: Type | undefined;
  readonly inner: ResolveInner;
  /** For the values that a collection holds. */
  readonly resolve: (scope: Scope, layer: Layer, type: Type | undefined) => ResolvedValue;
}

export type Body<T = ResolvedValue> = T extends unknown ? Omit<T, 'file' | 'start' | 'end' | 'type'> : never;
