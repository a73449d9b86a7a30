/** What one compilation has collected so far. */
import { originalOf, type BeanDefinition } from '../model/definitions.js';
import type { Analysis } from '../resolve/analysis.js';
import { cached } from '../base/collections.js';
import { relativePath } from '../base/paths.js';
import type { Place } from '../base/text.js';
import type { Names } from '../languages/typescript/checker/spelling.js';
import type { BeanClass } from '../types/classes.js';
import type { Type } from '../types/model.js';
import type { TypeScriptTypes } from '../languages/typescript/project-types.js';
import type { Target } from '../contexts/bean-lookup.js';
import type { Context } from '../contexts/context.js';
import { constant, quote } from './code/code.js';
import type { Imports } from './code/imports.js';

/** Something that checks clean, or whose error is silenced, and yet cannot run. */
export interface Refusal extends Place {
  readonly message: string;
}

/** Bean names, each with the types that it has. */
export type TypeTable = Map<string, Set<string>>;

export function addType(table: TypeTable, name: string, type: string): void {
  cached(table, name, () => new Set()).add(type);
}

export class Job {
  readonly refusals: Refusal[] = [];
  /** The types of the beans, and the classes that the configuration names. */
  readonly toDescribe: (Type | BeanClass | undefined)[] = [];
  /** Functions that exist only for the type of their result, each with its name. */
  readonly samples = new Map<string, string>();
  /** How the types that the compiler has worked out are written into this module. */
  readonly names: Names = {
    open: () => this.imports.runtime('Open', 'type'),
    literal: constant,
    exportOf: (origin) => this.imports.at(origin, 'type'),
    sample: (code) => cached(this.samples, code, () => this.imports.claim('sampleCall')),
  };
  readonly fixedNames = new Set<string>();
  readonly innerBeans: TypeTable = new Map();
  readonly parentBeans: TypeTable = new Map();
  /** An external bean must have all of its types, where the others have one of theirs. */
  readonly externalBeans: TypeTable = new Map();
  /** The editors that stand inside a `CustomEditorConfigurer` and are used, by the names that they are given. */
  readonly entryEditors = new Map<BeanDefinition, { readonly name: string; readonly configurer: Target }>();
  readonly #generatedNames = new Map<Context, Map<BeanDefinition, string>>();
  readonly #innerCounts = new Map<string, number>();

  constructor(
    readonly analysis: Analysis,
    readonly types: TypeScriptTypes,
    readonly context: Context,
    readonly imports: Imports,
  ) {}

  /** Gives code that stands in, so that the work goes on and every refusal is told at once. */
  refuse({ file, start, end }: Place, message: string): string {
    this.refusals.push({ file, start, end, message });
    return 'undefined';
  }

  pathOf(file: string): string {
    return relativePath(this.analysis.configuration.projectFiles.project.root, file) || '.';
  }

  originOf({ file, start }: Place): { readonly file: string; readonly line: string } {
    const line = this.analysis.configuration.projectFiles.document(file)?.lines().positionAt(start).line ?? 0;
    return { file: quote(this.pathOf(file)), line: String(line + 1) };
  }

  /** Each file numbers its unnamed beans from 0, so they are numbered anew for the whole context. */
  nameOf({ bean, context }: Target): string {
    if (bean.names.length > 0) return bean.name;
    const names = cached(this.#generatedNames, context, () => {
      const counts = new Map<string, number>();
      const unnamed = context.beans.filter((other) => other.names.length === 0);
      return new Map(unnamed.map((other) => [other, numbered(counts, `${other.name.replace(/#\d+$/, '')}#`, 0)]));
    });
    return names.get(originalOf(bean)) ?? bean.name;
  }

  nameInside(owner: string): string {
    return numbered(this.#innerCounts, `${owner}#inner`, 1);
  }
}

function numbered(counts: Map<string, number>, prefix: string, first: number): string {
  const count = counts.get(prefix) ?? first;
  counts.set(prefix, count + 1);
  return prefix + count;
}
