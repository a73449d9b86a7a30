/**
 * Creates beans with all that they depend on. The work is a stack of constructions rather than recursion, so a chain
 * of references may have any length, and it is a generator, so the same steps serve `await` and a synchronous getBean.
 */
import type { ApplicationContext } from '../application-context.js';
import { Construction } from './construction.js';
import type { ContextEnvironment } from '../placeholders/environment.js';
import { BeanError, NoSuchBeanError } from '../errors.js';
import { isThenable } from '../methods.js';
import { isSingleton, type Registry, type Slot } from './registry.js';

/** Yields each promise that it has to wait for, and is resumed with the result. */
export type Steps<T> = Generator<PromiseLike<unknown>, T, unknown>;

export interface Workshop {
  readonly context: ApplicationContext;
  readonly environment: ContextEnvironment;
  readonly registry: Registry;
  /** Runs the callbacks of a populated bean, and gives what is to stand for it. */
  initialise(construction: Construction): Steps<unknown>;
}

const isAvailable = (slot: Slot): boolean =>
  slot.state === 'complete' || (slot.state === 'populating' && slot.definition.factoryBean !== true);

class Creation {
  readonly #stack: Construction[] = [];
  /** Stretches of the stack that were put aside, by the bean that they wait for. */
  readonly #parked = new Map<Slot, Construction[][]>();
  readonly #completed: Slot[] = [];

  constructor(private readonly workshop: Workshop) {}

  /** Gives the last of the beans. */
  *run(slots: Iterable<Slot>): Steps<unknown> {
    let result: unknown;
    try {
      for (const slot of slots) {
        if (slot.state !== 'absent') continue;
        this.#completed.length = 0;
        const root = this.#begin(slot, undefined);
        for (let top = this.#stack.at(-1); top; top = this.#stack.at(-1)) {
          const name = top.wanted[top.obtained];
          const { definition } = top.slot;
          if (name !== undefined) this.#obtain(top, name);
          else if (top.instantiated) {
            definition.configure?.(top.instance, top);
            const bean = yield* this.workshop.initialise(top);
            this.#complete(top, bean);
            if (top === root) result = bean;
          } else if ('create' in definition) this.#hold(top, definition.create(top));
          else {
            const made = definition.produce(top);
            this.#hold(top, isThenable(made) ? yield made : made);
          }
        }
        for (const [awaited, [stretch]] of this.#parked) this.#failOnCycle(stretch?.at(-1), awaited);
      }
      return result;
    } catch (cause) {
      const error = this.#stack.at(-1)?.failure(cause) ?? cause;
      this.#abandon();
      throw error;
    }
  }

  #begin(slot: Slot, requester: Construction | undefined): Construction {
    const construction = new Construction(slot, requester, this.workshop.context, this.workshop.environment);
    if (construction.singleton) slot.state = 'creating';
    this.#stack.push(construction);
    const unmet = slot.definition.requires?.find(({ when }) => !this.workshop.environment.selects(when));
    if (unmet) throw new Error(unmet.otherwise);
    // Twice the definitions, as a factory bean and its product count apart.
    if (construction.unsharedDepth > 2 * this.workshop.registry.slots.size) {
      throw new Error('it is part of a cycle of prototypes');
    }
    return construction;
  }

  #obtain(top: Construction, name: string): void {
    const { context, environment, registry } = this.workshop;
    const slot = registry.find(environment.hasPlaceholder(name) ? environment.resolvePlaceholders(name) : name);
    if (slot?.state === 'absent') this.#begin(slot, top);
    else if (slot && !isAvailable(slot)) this.#park(slot);
    else {
      const isRequired = !slot && top.slot.definition.dependsOn?.includes(name);
      if (isRequired && !context.containsBean(name)) throw new NoSuchBeanError(name);
      if (slot?.state === 'populating') slot.sharedEarly = true;
      top.obtained++;
    }
  }

  /**
   * The top of the stack needs a bean whose constructor is still waiting further down. The nearest bean that exists
   * already breaks the cycle: its requester takes it as it is, and the rest of its work waits for that constructor.
   */
  #park(awaited: Slot): void {
    const at = this.#stack.findLastIndex(({ instantiated, slot }) => instantiated && !slot.definition.factoryBean);
    const breaker = this.#stack[at];
    if (!breaker) return this.#failOnCycle(this.#stack.at(-1), awaited);
    if (breaker.singleton && breaker.requester) breaker.slot.sharedEarly = true;
    breaker.deliver(breaker.exposed);
    this.#parked.set(awaited, [...(this.#parked.get(awaited) ?? []), this.#stack.splice(at)]);
  }

  #failOnCycle(blocked: Construction | undefined, awaited: Slot): never {
    const cause = new Error(`it needs '${awaited.definition.name}', which cannot be created before it`);
    throw this.#stack.length > 0 || !blocked ? cause : new BeanError('create', blocked.slot.definition, cause);
  }

  #hold(top: Construction, instance: unknown): void {
    top.hold(instance);
    if (top.singleton && top.slot.factory && !isSingleton(top.slot)) {
      // The factory did not exist to be asked when this began.
      top.singleton = false;
      top.slot.state = 'absent';
    }
    if (!top.singleton) return;
    top.slot.state = 'populating';
    top.slot.instance = top.exposed;
    // A product is complete a step later, and may be replaced by then.
    if (isAvailable(top.slot) && !top.slot.factory) this.#resume(top.slot);
  }

  #complete(top: Construction, bean: unknown): void {
    const { slot } = top;
    if (top.singleton) {
      if (slot.sharedEarly && bean !== top.exposed) {
        throw new Error('a post-processor replaced it after it had been injected into a bean of its cycle');
      }
      slot.state = 'complete';
      slot.instance = bean;
      this.#completed.push(slot);
    }
    this.#stack.pop();
    top.deliver(bean);
    this.#resume(slot);
  }

  #resume(slot: Slot): void {
    const stretches = this.#parked.get(slot);
    if (!stretches) return;
    this.#parked.delete(slot);
    for (const construction of stretches.flat()) this.#stack.push(construction);
  }

  /** Lets a later request try again. Complete beans go too if one of them may hold an abandoned bean. */
  #abandon(): void {
    const unfinished = [...this.#stack, ...[...this.#parked.values()].flat(2)].map(({ slot }) => slot);
    const tainted = unfinished.some(({ sharedEarly }) => sharedEarly) ? this.#completed : [];
    for (const slot of [...unfinished, ...tainted]) {
      slot.state = 'absent';
      slot.instance = undefined;
      slot.sharedEarly = false;
    }
  }
}

export async function createAll(workshop: Workshop, slots: Iterable<Slot>): Promise<void> {
  const steps = new Creation(workshop).run(slots);
  for (let step = steps.next(); !step.done;) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error: unknown) => steps.throw(error),
    );
  }
}

/** The bean of a slot, created if need be. Throws if that takes an asynchronous step. */
export function obtainNow(workshop: Workshop, slot: Slot): unknown {
  if (isAvailable(slot)) {
    if (slot.state === 'populating') slot.sharedEarly = true;
    return slot.instance;
  }
  if (slot.state !== 'absent') {
    throw new BeanError('create', slot.definition, new Error('it was asked for while it was being created'));
  }
  const steps = new Creation(workshop).run([slot]);
  const step = steps.next();
  if (step.done) return step.value;
  // The error below is the one to report, whatever becomes of the promise.
  step.value.then(undefined, () => undefined);
  const advice = 'Make it an eager singleton, and name it in depends-on if a bean asks for it during the start';
  return steps.throw(new Error(`its creation is asynchronous, so getBean cannot wait for it. ${advice}`)).value;
}
