/** Whether a pointcut selects a method. `undefined` is "perhaps". */
import { cached } from '../../base/collections.js';
import type { Execution, Logic, NamedTypePattern, Pointcut, TypePattern } from '../../syntax/pointcut-tree.js';
import type { BeanClass } from '../../types/classes.js';
import type { Method, Type } from '../../types/model.js';

export type Verdict = boolean | undefined;

/** What is known of a call. The less there is, the more verdicts are "perhaps". */
export interface Subject {
  readonly beanNames: () => readonly string[];
  /** Absent where it is not known in full. */
  readonly type?: Type | undefined;
  readonly methodName?: string;
  readonly method?: Method;
}

/** The class that a name without wildcards leads to. */
export type FindClass = (name: string) => BeanClass | undefined;

export const hasWildcard = (name: string): boolean => /\*|\.\./.test(name.slice(name.indexOf('#') + 1));

/** Whether items fit a pattern in which a gap takes any number of them. It takes quadratic time at worst. */
function fitsWithGaps<Part, Item>(
  parts: readonly Part[],
  items: readonly Item[],
  isGap: (part: Part) => boolean,
  fits: (part: Part, item: Item) => boolean,
): boolean {
  let [at, next, gap, resume] = [0, 0, -1, 0];
  for (let item = items[0]; item !== undefined; item = items[next]) {
    const part = parts[at];
    if (part !== undefined && isGap(part)) [gap, resume] = [at++, next];
    else if (part !== undefined && fits(part, item)) [at, next] = [at + 1, next + 1];
    else if (gap < 0) return false;
    else [at, next] = [gap + 1, ++resume];
  }
  return parts.slice(at).every(isGap);
}

export const fitsGlob = (pattern: string, name: string): boolean =>
  pattern === '*' ||
  (pattern.includes('*')
    ? fitsWithGaps(
        pattern.split(''),
        name.split(''),
        (char) => char === '*',
        (a, b) => a === b,
      )
    : pattern === name);

const segmentsOf = (name: string): string[] => name.split(/[.#]|(?<=[^.])\$(?=[^.])/);

const fitsDotted = (pattern: string, name: string): boolean =>
  name !== '' && fitsWithGaps(segmentsOf(pattern), segmentsOf(name), (part) => part === '', fitsGlob);

function every<T>(items: Iterable<T>, judge: (item: T) => Verdict): Verdict {
  let verdict: Verdict = true;
  for (const item of items) {
    const own = judge(item);
    if (own === false) return false;
    if (own === undefined) verdict = undefined;
  }
  return verdict;
}

const not = (verdict: Verdict): Verdict => (verdict === undefined ? undefined : !verdict);
const some = <T>(items: Iterable<T>, judge: (item: T) => Verdict): Verdict =>
  not(every(items, (item) => not(judge(item))));

const isOperand = <Operand extends { readonly kind: string }>(node: Logic<Operand>): node is Operand =>
  node.kind !== 'and' && node.kind !== 'or' && node.kind !== 'not';

function evaluate<Operand extends { readonly kind: string }>(
  node: Logic<Operand>,
  judge: (operand: Operand) => Verdict,
): Verdict {
  if (isOperand(node)) return judge(node);
  if ('of' in node) return not(evaluate(node.of, judge));
  return (node.kind === 'and' ? every : some)(node.parts, (part) => evaluate(part, judge));
}

const namesAround = (name: string): string[] => [...name.matchAll(/\$/g)].map(({ index }) => name.slice(0, index));

const isAnything = ({ name, dimensions }: NamedTypePattern): boolean => name.text === '*' && dimensions === 0;

export class Matcher {
  readonly #classes = new Map<string, BeanClass | undefined>();

  constructor(
    private readonly pointcut: Pointcut,
    private readonly findClass: FindClass,
    private readonly impliedPrefix: string,
  ) {}

  judge(subject: Subject): Verdict {
    return evaluate(this.pointcut, (designator): Verdict => {
      switch (designator.kind) {
        case 'bean':
          return subject.beanNames().some((name) => fitsGlob(designator.name.text, name));
        case 'within':
          return this.#within(designator.type, subject);
        case 'execution':
          return this.#execution(designator, subject);
        default:
          return undefined;
      }
    });
  }

  #classOf(name: string): BeanClass | undefined {
    return cached(this.#classes, name, () => (hasWildcard(name) ? undefined : this.findClass(name)));
  }

  #hasName(pattern: string, type: Type): boolean {
    const name = type.qualifiedName();
    if (pattern === '*' || fitsDotted(pattern, name) || fitsDotted(this.impliedPrefix + pattern, name)) return true;
    // A class that cannot be seen may be known by its simple name alone.
    if (name !== '' && pattern.endsWith(`.${name}`) && type.missing() === 'unknown') return true;
    const key = this.#classOf(pattern)?.key;
    return key !== undefined && key === type.declaration()?.key;
  }

  #fitsNamed(pattern: NamedTypePattern, type: Type): Verdict {
    if (isAnything(pattern)) return true;
    const shape = type.shape();
    const isArray = shape.kind === 'array' && type.text().endsWith('[]');
    if (pattern.dimensions > 0)
      return isArray && this.#fitsNamed({ ...pattern, dimensions: pattern.dimensions - 1 }, shape.item);
    if (!pattern.takesSubtypes) return this.#hasName(pattern.name.text, type);
    if (type.lineage().some((ancestor) => this.#hasName(pattern.name.text, ancestor))) return true;
    return type.isPartlyUnknown() && this.#classOf(pattern.name.text)?.home === undefined ? undefined : false;
  }

  /** `orAround`: a class that it is nested in will do. */
  #fits(pattern: TypePattern, type: () => Type | undefined, orAround = false): Verdict {
    return evaluate(pattern, (operand): Verdict => {
      if (operand.kind !== 'name') return undefined;
      if (isAnything(operand)) return true;
      const known = type();
      const isAround = (name: string): boolean => fitsDotted(operand.name.text, name);
      return (
        known && ((orAround && namesAround(known.qualifiedName()).some(isAround)) || this.#fitsNamed(operand, known))
      );
    });
  }

  /** Whether any method of a type could have an owner that fits. */
  #mayOwn(pattern: TypePattern, { type }: Subject, orAround = false): Verdict {
    return type && some(type.lineage(), (ancestor) => this.#fits(pattern, () => ancestor, orAround)) === false
      ? false
      : undefined;
  }

  #within(pattern: TypePattern, subject: Subject): Verdict {
    const { method } = subject;
    if (!method) return this.#fits(pattern, () => undefined) ?? this.#mayOwn(pattern, subject, true);
    return this.#fits(pattern, () => method.declarers()[0], true);
  }

  /** A class that is named in full has the methods that it has, whatever the beans are. */
  #lacksMethod({ owner, method }: Execution): boolean {
    const type =
      owner?.kind === 'name' && !owner.takesSubtypes ? this.#classOf(owner.name.text)?.instanceType() : undefined;
    return type?.missing() === 'proven' && type.methods((name) => fitsGlob(method.text, name)).length === 0;
  }

  #takes({ parameters }: Execution, { signature }: Method): Verdict {
    if (parameters.length === 1 && parameters[0] === '..') return true;
    const fitsIf = (perhaps: boolean): boolean =>
      fitsWithGaps(
        parameters,
        signature.parameters(),
        (part) => part === '..',
        (part, { type, listType, isOptional }) =>
          part !== '..' && (this.#fits(part, () => listType ?? (isOptional ? type.nonNullable() : type)) ?? perhaps),
      );
    return fitsIf(false) || (fitsIf(true) && undefined);
  }

  #execution(pattern: Execution, subject: Subject): Verdict {
    const { owner, modifiers, returns, conditions } = pattern;
    const { method, methodName = method?.member.name } = subject;
    if (methodName !== undefined && !fitsGlob(pattern.method.text, methodName)) return false;
    if (!method) {
      if (methodName !== undefined) return undefined;
      return (owner && this.#mayOwn(owner, subject)) === false || (!subject.type && this.#lacksMethod(pattern))
        ? false
        : undefined;
    }
    const tests: (() => Verdict)[] = [
      () => !owner || some(method.declarers(), (declarer) => this.#fits(owner, () => declarer)),
      () => every(modifiers, ({ name, isWanted }) => (isWanted ? method.has(name) : not(method.has(name)))),
      () => this.#fits(returns, () => method.signature.returnType()),
      () => this.#takes(pattern, method),
      () => conditions.length === 0 || undefined,
    ];
    return every(tests, (test) => test());
  }
}
