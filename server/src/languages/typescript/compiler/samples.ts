/**
 * Has the compiler type a call, by writing it into the program. Each write makes a new snapshot, so work on many beans
 * is broken off at its first new call, and started again once the calls of all are written.
 */
import { flattenDiagnosticMessage, type Diagnostic, type Type as CompilerType } from 'typescript/sync';
import { cached } from '../../../base/collections.js';
import type { CallResult } from '../../../types/model.js';
import type { CallCode, Names } from '../checker/spelling.js';
import { Handle } from './fact.js';
import type { Program } from './program.js';
import type { Entry } from './scratch-module.js';

class NotYetWritten extends Error {}

const NO_OVERLOAD = 2769;

/** The name of a sample's result comes first, where it is easy to find. */
const headOf = (number: number): string =>
  `declare const $result${number}: ReturnType<typeof $sample${number}>; const $sample${number} = `;
const RESULT_OFFSET = 'declare const '.length;

/** The line that names the types. The others explain, in words that may name the compiler's own parameters. */
function reasonOf(diagnostic: Diagnostic): string {
  const lines = flattenDiagnosticMessage(diagnostic, '\n').split('\n');
  return (lines.find((line) => line.includes('is not assignable')) ?? lines[0] ?? '').trim();
}

class Samples {
  readonly names: Names;
  #isGathering = false;
  #diagnostics: { readonly epoch: number; readonly all: readonly Diagnostic[] } | undefined;

  constructor(private readonly program: Program) {
    this.names = {
      open: () => 'any',
      literal: (value) => (typeof value === 'bigint' ? `${value}n` : JSON.stringify(value)),
      sample: (code) => `$sample${this.#add(code).number}`,
      exportOf({ module, exportName, members }) {
        if (module.kind === 'global') return [exportName, ...members].join('.');
        const specifier = module.kind === 'file' ? program.compilerPathOf(module.path) : module.specifier;
        const own = exportName === 'export=' ? 'default' : exportName;
        return [`$.m${program.importEntry(specifier).number}`, own, ...members].join('.');
      },
    };
  }

  /** The type of each call's result, which is fetched at first need. */
  resultsOf(calls: readonly CallCode[]): Handle<CompilerType>[] {
    const { program } = this;
    const entries = calls.map(({ code }) => this.#add(code));
    if (!entries.every((entry) => program.calls.isPublished(entry))) {
      if (this.#isGathering) throw new NotYetWritten();
      this.#publish();
    }
    const file = program.compilerPathOf(program.calls.path);
    return entries.map(
      ({ start }) =>
        new Handle(program, undefined, ({ checker }) => checker.getTypeAtPosition(file, start + RESULT_OFFSET)),
    );
  }

  /** What the compiler has against the arguments of a call that `resultsOf` was asked about. */
  misfitIn({ code, offsets }: CallCode): CallResult['misfit'] {
    const { number, start, end } = this.#add(code);
    const codeStart = start + headOf(number).length;
    const positionOf = ({ pos }: Diagnostic): number => offsets.findLastIndex((offset) => codeStart + offset <= pos);
    const isInArguments = (one: Diagnostic): boolean => positionOf(one) >= 0 && positionOf(one) < offsets.length - 1;
    const found = this.#allDiagnostics().find(
      (one) => isInArguments(one) || (one.code === NO_OVERLOAD && one.pos >= start && one.pos < end),
    );
    return found && { position: isInArguments(found) ? positionOf(found) : undefined, reason: reasonOf(found) };
  }

  gather<T>(items: readonly T[], work: (item: T) => void): void {
    const wasGathering = this.#isGathering;
    this.#isGathering = true;
    try {
      for (let left = items; left.length > 0;) {
        left = left.filter((item) => !attempt(work, item));
        if (left.length > 0) this.#publish();
      }
    } finally {
      this.#isGathering = wasGathering;
    }
  }

  #add(code: string): Entry {
    return this.program.calls.add(code, (number) => `${headOf(number)}${code};`);
  }

  #publish(): void {
    this.program.imports.publish();
    this.program.calls.publish();
  }

  #allDiagnostics(): readonly Diagnostic[] {
    const { program } = this;
    return program.ask((session) => {
      if (this.#diagnostics?.epoch !== program.epoch) {
        const all = session.program.getSemanticDiagnostics(program.compilerPathOf(program.calls.path));
        this.#diagnostics = { epoch: program.epoch, all };
      }
      return this.#diagnostics.all;
    });
  }
}

const samplesByProgram = new WeakMap<Program, Samples>();

export const samplesOf = (program: Program): Samples => cached(samplesByProgram, program, () => new Samples(program));

function attempt<T>(work: (item: T) => void, item: T): boolean {
  try {
    work(item);
    return true;
  } catch (error) {
    if (error instanceof NotYetWritten) return false;
    throw error;
  }
}
