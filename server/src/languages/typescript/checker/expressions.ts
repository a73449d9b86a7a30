/** TypeScript's answers for `#{…}`. */
import { isReflectiveName } from '../../../../../runtime/src/formats/reflective-names.js';
import { cached } from '../../../base/collections.js';
import type { ExpressionTypes, Scalar } from '../../../types/expressions.js';
import type { Type } from '../../../types/model.js';
import { Handle } from '../compiler/fact.js';
import type { Program, Session } from '../compiler/program.js';
import { wrapType } from './type.js';

/** Globals that hand out prototypes, or run text. */
const REFLECTIVE_GLOBALS = new Set(['Object', 'Reflect', 'Function', 'eval', 'globalThis', 'global', 'self', 'window']);
const GETTERS = {
  string: 'getStringType',
  number: 'getNumberType',
  bigint: 'getBigIntType',
  boolean: 'getBooleanType',
} as const;

function scalarOf(program: Program, kind: Scalar): Type {
  const find = ({ checker }: Session) => checker[GETTERS[kind]]();
  return program.ask((session) =>
    wrapType(program, new Handle(program, find(session), find), session, { spelling: () => kind }),
  );
}

export function expressionTypesOf(program: Program): ExpressionTypes {
  const scalars = new Map<Scalar, Type>();
  return {
    scalar: (kind) => cached(scalars, kind, () => scalarOf(program, kind)),
    classNamesFor: (written) => [written === 'java.lang.Math' ? 'Math' : written],
    readable: (owner, name) => owner.property(name),
    readables: (owner) => owner.properties(),
    missOf: (owner) => (['object', '{}'].includes(owner.text()) ? 'unknown' : owner.missing()),
    isForbidden(name, as) {
      const [first = '', ...members] = name.split(/[.$]/);
      return as === 'member' ? isReflectiveName(name) : REFLECTIVE_GLOBALS.has(first) || members.some(isReflectiveName);
    },
    convertsOperands: false,
  };
}
