/** One bean in the making: what it has been given so far, and the wiring that its definition's code sees. */
import type { Editor } from '../../editors/editor.js';
import type { ApplicationContext } from '../application-context.js';
import type { ProfileCondition, Wiring } from '../configuration.js';
import type { ContextEnvironment } from '../placeholders/environment.js';
import { BeanError, NoSuchBeanError } from '../errors.js';
import { isSingleton, type Slot } from './registry.js';
import type { Advised } from '../advice.js';

const NONE: readonly string[] = [];

export class Construction implements Wiring {
  singleton: boolean;
  /** The context destroys it. */
  readonly owned: boolean;
  /** How many beans that are not singletons lie between it and the nearest singleton that waits for it. */
  readonly unsharedDepth: number;
  instantiated = false;
  instance: unknown;
  /** What other beans get of it, even while it is incomplete: the instance, or the proxy that has its advice. */
  exposed: unknown;
  /** The dependencies of the current step, and how many of them are there. */
  wanted: readonly string[];
  obtained = 0;
  /** Prototypes and inner beans that were made for it. */
  #own: Map<string, unknown[]> | undefined;
  #advice: ReturnType<Advised['wrap']> | undefined;
  /** The text that is being converted, and what for. */
  #place: string | undefined;
  #text: string | undefined;

  constructor(
    readonly slot: Slot,
    /** Who waits for it. Cleared once that one has it. */
    public requester: Construction | undefined,
    readonly context: ApplicationContext,
    private readonly environment: ContextEnvironment,
  ) {
    const { dependsOn, needs = NONE, scope } = slot.definition;
    this.singleton = isSingleton(slot);
    this.owned = this.singleton || (scope === 'inner' && requester?.owned === true);
    this.unsharedDepth = this.singleton ? 0 : (requester?.unsharedDepth ?? 0) + 1;
    this.wanted = dependsOn ? [...dependsOn, ...needs] : needs;
  }

  /** Moves on from the constructor's dependencies to those of the properties. */
  hold(instance: unknown): void {
    this.instantiated = true;
    this.instance = instance;
    const { uses = NONE, advice, factoryBean } = this.slot.definition;
    // The advice of a factory bean is for its product.
    this.#advice = advice && !factoryBean ? this.#wrap(instance) : undefined;
    this.exposed = this.#advice?.proxy ?? instance;
    this.wanted = advice && this.#advice ? [...uses, ...advice.aspects] : uses;
    this.obtained = 0;
  }

  /** What stands for the initialised bean, which a post-processor may have replaced. */
  advise(bean: unknown): unknown {
    if (!this.#advice) return bean;
    const wrapped = bean === this.instance ? this.#advice : this.#wrap(bean);
    wrapped?.bind();
    return wrapped?.proxy ?? bean;
  }

  /** Gives `bean` to the requester, as the dependency that it waits for. */
  deliver(bean: unknown): void {
    const { requester } = this;
    const name = requester?.wanted[requester.obtained++];
    this.requester = undefined;
    if (!requester || name === undefined || this.singleton) return;
    requester.#own ??= new Map();
    const queue = requester.#own.get(name);
    if (queue) queue.push(bean);
    else requester.#own.set(name, [bean]);
  }

  bean(name: string): unknown {
    const queue = this.#own?.get(name);
    return queue?.length ? queue.shift() : this.context.getBean(name);
  }

  choose(text: string, fitting: readonly string[]): unknown {
    this.#text = text;
    const name = this.environment.resolvePlaceholders(text);
    if (![name, ...this.context.getAliases(name)].some((known) => fitting.includes(known))) {
      throw new Error(`'${text}' is '${name}', which is not one of the beans that fit: ${fitting.join(', ')}`);
    }
    this.#text = undefined;
    return this.bean(this.#own?.has(text) ? text : name);
  }

  fromParent(name: string): unknown {
    if (!this.context.parent) throw new NoSuchBeanError(name);
    return this.context.parent.getBean(name);
  }

  has(name: string): boolean {
    return this.context.containsBean(name);
  }

  selects(when: ProfileCondition): boolean {
    return this.environment.selects(when);
  }

  value<T>(place: string, text: string, editor: Editor<T>): T {
    return this.#convert(place, text, editor, () => {
      throw new TypeError('this is the null value, and null does not fit here');
    });
  }

  property(key: string): string | undefined {
    return this.environment.getProperty(key);
  }

  valueOrNull<T>(place: string, text: string, editor: Editor<T>): T | null {
    return this.#convert<T | null>(place, text, editor, () => null);
  }

  failure(cause: unknown): BeanError {
    const origins = this.#text === undefined ? NONE : this.environment.originsOf(this.#text);
    return new BeanError('create', this.slot.definition, cause, this.#place, origins);
  }

  #wrap(bean: unknown): ReturnType<Advised['wrap']> | undefined {
    const find = (name: string): unknown => (this.has(name) ? this.context.getBean(name) : undefined);
    const isObject = typeof bean === 'function' || (typeof bean === 'object' && bean !== null);
    return isObject ? this.slot.definition.advice?.wrap(bean, find) : undefined;
  }

  #convert<T>(place: string, text: string, editor: Editor<T>, forNull: () => T): T {
    this.#place = place;
    this.#text = text;
    const resolved = this.environment.resolveValue(text);
    const value = resolved === null ? forNull() : editor.fromText(resolved);
    this.#place = this.#text = undefined;
    return value;
  }
}
