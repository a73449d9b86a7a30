/** The calls that ask a running context for a bean by name. The outline finds them, so no syntax tree is fetched. */
import { SignatureKind, type Symbol as CompilerSymbol, type Type as CompilerType } from 'typescript/sync';
import { foldersUpFrom, folderOf, joinPath } from '../../../base/paths.js';
import { textAt } from '../../../base/text.js';
import type { BeanRequest } from '../../../types/sources.js';
import { filesOf } from '../checker/declared.js';
import type { Program, Request, Session } from '../compiler/program.js';
import type { NamingCall } from '../outline/outline.js';

/** The member that only the runtime's `ApplicationContext` has. Its type lists the beans. */
const BEANS_MEMBER = '~beans';

/** The bean file that a generated module names in its first line. */
function beanFileOf(program: Program, module: string): string | undefined {
  const { host } = program;
  const written = program.outlineOf(module).generatedFrom;
  if (written === undefined) return undefined;
  // The path starts at the module's own project, which in a monorepo may be another.
  const paths = [...foldersUpFrom(folderOf(module))].map((folder) => joinPath(folder, written));
  return paths.find((path) => host.exists(path)) ?? joinPath(host.root, written);
}

/** A receiver that is no plain name has no position to ask at. There `getBean` tells, as it returns `Beans[Name]`. */
function* beansTypeOf(
  path: string,
  call: NamingCall,
  method: CompilerSymbol,
  { checker }: Session,
): Request<CompilerType | undefined> {
  const receiver = yield* checker.getTypeAtPosition.gen(path, call.receiverStart);
  const member = receiver && (yield* checker.getPropertyOfType.gen(receiver, BEANS_MEMBER));
  if (member) return yield* checker.getNonNullableType.gen(yield* checker.getTypeOfSymbol.gen(member));
  const type = yield* checker.getTypeOfSymbol.gen(method);
  for (const signature of yield* checker.getSignaturesOfType.gen(type, SignatureKind.Call)) {
    const result = yield* checker.getReturnTypeOfSignature.gen(signature);
    if (result.isIndexedAccessType()) return yield* result.getObjectType.gen();
  }
  return undefined;
}

/** `undefined` where the method only shares its name with a context's. */
function* requestOf(
  program: Program,
  file: string,
  call: NamingCall,
  session: Session,
): Request<BeanRequest | undefined> {
  const { checker } = session;
  const path = program.compilerPathOf(file);
  const method = yield* checker.getSymbolAtPosition.gen(path, call.methodStart);
  const owner = method && (yield* method.getParent.gen());
  const members = owner ? [...(yield* owner.getMembers.gen()).values()] : [];
  if (!method || !members.some(({ name }) => name === BEANS_MEMBER)) return undefined;
  const beans = yield* beansTypeOf(path, call, method, session);
  // A module that is out of date lacks the name, and is known by its other beans.
  const witness =
    beans &&
    ((yield* checker.getPropertyOfType.gen(beans, call.name)) ?? (yield* checker.getPropertiesOfType.gen(beans))[0]);
  const [module] = witness ? filesOf(program, witness) : [];
  return { name: textAt(call.name, call.nameStart), beanFile: module && beanFileOf(program, module) };
}

export const asksForBeans = (program: Program, file: string): boolean => {
  const { namingCalls, generatedFrom } = program.outlineOf(file);
  return namingCalls.length > 0 && generatedFrom === undefined;
};

export function findBeanRequests(program: Program, file: string): BeanRequest[] {
  const text = program.host.readText(file) ?? '';
  // With an escape in it, offsets into the name are no longer offsets into the file.
  const calls = program.outlineOf(file).namingCalls.filter(({ name, nameStart }) => text.startsWith(name, nameStart));
  return program
    .askEach(calls, (call, session) => requestOf(program, file, call, session))
    .filter((request) => request !== undefined);
}
