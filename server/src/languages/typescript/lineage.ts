/** The files that spell out every member of a class. Their text then answers many questions without the compiler. */
import { SymbolFlags, type Type as CompilerType } from 'typescript/sync';
import { unique } from '../../base/collections.js';
import { isJavaScriptFile } from '../../base/paths.js';
import type { Hints } from './hints.js';
import type { Program, Request, Session } from './program.js';

/** The class's own file first. */
export type Lineage = readonly { readonly file: string; readonly hints: Hints }[];

interface ClassInFile {
  readonly type: CompilerType;
  readonly name: string;
  readonly file: string;
}

function* baseClassOf(program: Program, { checker }: Session, type: CompilerType): Request<ClassInFile | undefined> {
  const declared = !type.isClassOrInterface() && type.isTypeReference() ? yield* type.getTarget.gen() : type;
  const [base] = declared.isClassOrInterface() ? yield* checker.getBaseTypes.gen(declared) : [];
  const symbol = base?.isTypeReference() ? yield* base.getSymbol.gen() : undefined;
  const [declaration, merged] = symbol && symbol.flags & SymbolFlags.Class ? symbol.declarations : [];
  return base && symbol && declaration && !merged
    ? { type: base, name: symbol.name, file: program.fileNameOf(declaration.path) }
    : undefined;
}

/** `undefined` where an ancestor is a mixin, is declared in parts, or did not resolve. */
export function* lineageOf(program: Program, session: Session, start: ClassInFile): Request<Lineage | undefined> {
  let lineage: Lineage = [];
  for (let link: ClassInFile | undefined = start; link; link = yield* baseClassOf(program, session, link.type)) {
    const hints = program.hintsOf(link.file);
    lineage = lineage.concat({ file: link.file, hints });
    if (!hints.mayExtend(link.name)) return lineage;
  }
  return undefined;
}

/** Whether a member of this name, if there is one, is a public and writable field. */
export const isPlainField = (lineage: Lineage, name: string): boolean =>
  !(name in Object.prototype) &&
  lineage.every(
    ({ file, hints }) => !isJavaScriptFile(file) && !hints.mayBeRestricted(name) && !hints.mayBeFunction(name),
  );

/** The names of all fields that may be declared with `!`, if the text tells them. */
export function definiteFieldsOf(lineage: Lineage): string[] | undefined {
  const spelt = lineage.map(({ file, hints }) => (file.endsWith('.d.ts') ? [] : hints.definiteFields));
  return spelt.every((names) => names !== undefined) ? unique(spelt.flat()) : undefined;
}
