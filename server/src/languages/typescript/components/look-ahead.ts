/** Asks in a few round trips for the types of the members that have decorators. It changes no answer. */
import { all } from 'typescript/sync';
import { folderOf } from '../../../base/paths.js';
import type { ClassUse } from '../../../types/project-types.js';
import type { CheckedType } from '../checker/type.js';
import type { Request, Session } from '../compiler/program.js';
import { candidateModules, parseClassName } from '../modules/class-names.js';
import type { Modules } from '../modules/modules.js';
import type { DecoratedMember } from '../outline/decorated.js';

function* loadMember(type: CheckedType, { name, kind }: DecoratedMember, session: Session): Request<void> {
  if (kind === 'method') yield* type.loadMethod(session, name.text);
  const field = kind === 'field' ? yield* type.memberFact(name.text).load(session) : undefined;
  if (field) yield* field.typeFact.load(session);
}

export function lookAheadToInjections(modules: Modules, uses: readonly ClassUse[]): void {
  const { program } = modules;
  const leads = uses.flatMap(({ className, properties }) => {
    const parsed = className && properties ? parseClassName(className.text) : undefined;
    const [module] = className && parsed ? candidateModules(program, parsed, folderOf(className.file)) : [];
    const name = parsed?.name ?? 'default';
    const classes = module?.kind === 'file' ? program.outlineOf(module.path).decorations?.classes : undefined;
    const members = classes?.find(({ exportName }) => exportName === name)?.members;
    return module && members ? [{ found: modules.get(module).exportFact(name), members }] : [];
  });
  program.askEach(leads, function* ({ found, members }, session): Request<void> {
    const target = yield* found.load(session);
    const type = target && (yield* target.instanceFact.load(session));
    if (type && members.length > 0) yield* all(...members.map((member) => loadMember(type, member, session)));
  });
}
