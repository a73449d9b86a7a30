/** One project with all that has been worked out about it. It lasts as long as its configuration and its types. */
import type { BeanDefinition } from '../model/definitions.js';
import { cached } from '../base/collections.js';
import type { Place, Span } from '../base/text.js';
import type { Components } from '../types/components.js';
import type { Conventions } from '../types/conventions.js';
import type { CallResult, Signature } from '../types/model.js';
import type { ClassLookup } from '../types/classes.js';
import type { ClassUse, ProjectTypes } from '../types/project-types.js';
import type { Target } from '../contexts/bean-lookup.js';
import type { Context } from '../contexts/context.js';
import type { Configuration } from '../contexts/configuration.js';
import { Input, Memo } from '../base/memo.js';
import {
  noFindings,
  type FaultDetail,
  type Finding,
  type Findings,
  type InjectionDetail,
  type SiteDetail,
} from './findings.js';
import type { Language } from '../types/language.js';

/** Types the call that makes the scope's bean. Types need it and it needs types, so it is passed in. */
type ResultOfCall = (scope: Scope, signatures: readonly Signature[]) => CallResult | undefined;

interface KnownClass {
  readonly name: string;
  readonly file: string;
  readonly input: Input;
  lookup: ClassLookup;
}

type Row = (Memo<unknown> | undefined)[];

export class Analysis {
  /** The memos of each key, and of each bean in each context. Every remembered function has its place in a row. */
  readonly rowsByValue = new Map<unknown, Row>();
  readonly rowsByObject = new WeakMap<object, Row>();
  readonly rowsByBean = new WeakMap<Context, WeakMap<BeanDefinition, Row>>();
  readonly #types: ProjectTypes | undefined;
  readonly #anySource = new Input();
  readonly #classes = new Map<string, KnownClass>();

  constructor(
    readonly configuration: Configuration,
    types: ProjectTypes | undefined,
    readonly resultOfCall: ResultOfCall,
  ) {
    this.#types = types;
  }

  get language(): Language {
    return this.configuration.projectFiles.project.language;
  }

  get conventions(): Conventions {
    return this.language.conventions;
  }

  /** False while the project's classes cannot be read. */
  get hasTypes(): boolean {
    return this.#types !== undefined;
  }

  /** A result that reads this is redone after any edit to a source. One that needs only `findClass` is not. */
  get types(): ProjectTypes | undefined {
    this.#anySource.read();
    return this.#types;
  }

  /** What it says of a class or a type lasts as long as that does, so reading this ties a result to nothing. */
  get components(): Components | undefined {
    return this.#types?.components;
  }

  findClass(name: string, file: string): ClassLookup | undefined {
    const types = this.#types;
    if (!types) return undefined;
    const key = `${types.viewpointOf(name, file)} ${name}`;
    const known = cached(this.#classes, key, () => ({
      name,
      file,
      input: new Input(),
      lookup: types.findClass(name, file),
    }));
    known.input.read();
    return known.lookup;
  }

  /** The work for a bean may be broken off and repeated, so it must have no effect but on remembered results. */
  forEachBean(targets: readonly Target[], useOf: (target: Target) => ClassUse, work: (target: Target) => void): void {
    this.#types?.forEachBean(targets, useOf, work);
  }

  /** Call it once the types have taken the edits in. */
  noteSourceEdits(): void {
    this.#anySource.changed();
    for (const [key, { name, file, input, lookup }] of this.#classes) {
      if (this.#types?.stillFinds(name, file, lookup)) continue;
      this.#classes.delete(key);
      input.changed();
    }
  }
}

const columns = { ofBeans: 0, ofKeys: 0 };
const newRow = (): Row => [];
const newBeanRows = (): WeakMap<BeanDefinition, Row> => new WeakMap();

/** A remembered result for each bean in each context. */
export function beanMemos<V>(): (analysis: Analysis, target: Target) => Memo<V> {
  const column = columns.ofBeans++;
  return ({ rowsByBean }, { bean, context }) =>
    (cached(cached(rowsByBean, context, newBeanRows), bean, newRow)[column] ??= new Memo()) as Memo<V>;
}

/** A remembered result for each key. */
export function keyMemos<K, V>(): (analysis: Analysis, key: K) => Memo<V> {
  const column = columns.ofKeys++;
  return ({ rowsByObject, rowsByValue }, key) => {
    const row =
      typeof key === 'object' && key !== null ? cached(rowsByObject, key, newRow) : cached(rowsByValue, key, newRow);
    return (row[column] ??= new Memo()) as Memo<V>;
  };
}

/** Makes a function of an analysis and a key remember its results. */
export function remembered<K = void, V = unknown>(
  compute: (analysis: Analysis, key: K) => V,
): (analysis: Analysis, key: K) => V {
  const memos = keyMemos<K, V>();
  return (analysis, key) => memos(analysis, key).get(() => compute(analysis, key));
}

/** Where the resolver stands, and where its findings go. */
export interface Scope {
  readonly analysis: Analysis;
  readonly context: Context;
  readonly bean: BeanDefinition | undefined;
  /** The beans around `bean`, if that is an inner one. */
  readonly enclosing?: readonly BeanDefinition[] | undefined;
  /** Where the text at hand is written, which for an inherited value is not the bean's file. */
  readonly file: string;
  readonly slot: string;
  readonly findings: Findings;
  /** Set while a named value is converted for a reference to it, which then takes the blame. */
  readonly blamed?: Place | undefined;
  readonly inlining?: readonly BeanDefinition[] | undefined;
  /** Only a verdict is wanted, so inner beans need their type and no more. */
  readonly isTrial?: boolean | undefined;
  /** The slot's type rests on a type argument that is only suggested, so a misfit is likely and no more. */
  readonly isUnproven?: boolean | undefined;
}

export const scopeOf = (analysis: Analysis, context: Context, file: string, bean?: BeanDefinition): Scope => ({
  analysis,
  context,
  bean,
  file,
  slot: '',
  findings: noFindings(),
  enclosing: undefined,
  blamed: undefined,
  inlining: undefined,
  isTrial: false,
  isUnproven: false,
});

function findingAt({ context, bean, slot, file, blamed, isUnproven = false }: Scope, span: Span): Finding {
  const { start, end } = blamed ?? span;
  return { file: blamed?.file ?? file, start, end, context, bean, slot, isUnproven };
}

export function addSite(scope: Scope, span: Span, detail: SiteDetail): void {
  if (!scope.blamed) scope.findings.sites.push(Object.assign(detail, findingAt(scope, span)));
}

export function addInjection(scope: Scope, span: Span, detail: InjectionDetail): void {
  scope.findings.injections.push(Object.assign(detail, findingAt(scope, span)));
}

export function addFault(scope: Scope, span: Span, detail: FaultDetail): void {
  scope.findings.faults.push(Object.assign(detail, findingAt(scope, span)));
}
