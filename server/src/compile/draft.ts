/** One definition while its code is written. */
import type { Condition } from '../model/conditions.js';
import type { BeanDefinition } from '../model/definitions.js';
import type { ResolvedBean } from '../resolve/resolved.js';
import type { Place } from '../base/text.js';
import type { Context } from '../contexts/context.js';
import { fields, object, quote } from './code/code.js';
import type { Job, TypeTable } from './job.js';
import { conditionCode } from './profiles.js';

export interface Draft {
  readonly job: Job;
  /** A views bundle's, or the one being compiled. */
  readonly context: Context;
  readonly bean: BeanDefinition | undefined;
  /** The top-level bean that it is or stands inside, and that one's name. */
  readonly top: BeanDefinition | undefined;
  readonly owner: string;
  readonly when: Condition;
  /** The beans that the part being written asks for. */
  readonly dependencies: string[];
  /** Beans whose type is other, or narrower, here than elsewhere. */
  readonly known: TypeTable;
  /** Where the definitions of its inner beans go. */
  readonly inner: string[];
  /** Beans hold values, which hold beans: passing this in closes the loop without an import cycle. */
  readonly defineInner: (draft: Draft, bean: ResolvedBean, name: string) => void;
}

/** Notes that the code holds for one value of a text's placeholders only, which the start then checks. */
export function fixName({ job, when }: Draft, place: Place, text: string, value: string): void {
  if (text === value) return;
  job.fixedNames.add(
    object(fields({ text: quote(text), value: quote(value), ...job.originOf(place), when: conditionCode(when) })),
  );
}
