import { TypeFlags, type Type as CompilerType } from 'typescript/sync';
import type { Type } from '../../../types/model.js';
import { Handle } from '../compiler/fact.js';
import type { Program, Request, Session } from '../compiler/program.js';
import type { Spelling } from './spelling.js';

/** How a type was reached. */
export interface Provenance {
  /** Absent where it cannot be written as code. */
  readonly spelling?: Spelling | undefined;
  /** For the type of a member: a call to it passes the owner as `this`. */
  readonly memberOf?: { readonly owner: Spelling; readonly name: string } | undefined;
  /** The names of the type parameters that may be free in it, as only a call fills them in. */
  readonly typeParameters?: readonly string[] | undefined;
  /** For the type of a class: that of its instances, with every type argument open. */
  readonly prototype?: (() => SpeltType | undefined) | undefined;
  readonly opened?: (() => Type | undefined) | undefined;
}

export interface SpeltType extends Type {
  readonly provenance: Provenance;
}

/** Types have members and signatures, which have types: passing this in closes the loop without an import cycle. */
export type Wrap = (
  program: Program,
  handle: Handle<CompilerType>,
  session: Session,
  provenance: Provenance,
) => SpeltType;

const hasProvenance = (type: Type): type is SpeltType => 'provenance' in type;

export const spellingOf = (type: Type | undefined): Spelling | undefined =>
  type && hasProvenance(type) ? type.provenance.spelling : undefined;

/** A spelling that is built on another. */
export const around = (inner: Spelling | undefined, write: (code: string) => string): Spelling | undefined =>
  inner && ((names) => write(inner(names)));

function* boundOf(type: CompilerType, { checker }: Session): Request<CompilerType> {
  const mayBeParameter = type.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Union);
  return (mayBeParameter && (yield* checker.getBaseConstraintOfType.gen(type))) || type;
}

/** Until a call fills it in, `T extends Pet` takes any `Pet`. */
export function* bounded(
  program: Program,
  handle: Handle<CompilerType>,
  session: Session,
  { typeParameters }: Provenance,
): Request<Handle<CompilerType>> {
  if (!typeParameters?.length) return handle;
  const bound = yield* boundOf(handle.get(session), session);
  return new Handle(program, bound, (later) => later.api.batch(boundOf(handle.get(later), later))[0]);
}
