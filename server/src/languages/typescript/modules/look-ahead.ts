/** Asks in a few round trips what resolving many beans would ask one question at a time. It changes no answer. */
import { all } from 'typescript/sync';
import { NONE, uniqueBy } from '../../../base/collections.js';
import { folderOf } from '../../../base/paths.js';
import type { ClassUse } from '../../../types/project-types.js';
import type { Request, Session } from '../compiler/program.js';
import { candidateModules, parseClassName } from './class-names.js';
import type { Module } from './module.js';
import type { Modules } from './modules.js';

/** Any bean may be a factory, an editor or a post-processor. */
const ROLE_METHODS = ['getObject', 'fromText', 'postProcessBeanDefinitionRegistry'];

interface Lead {
  readonly module: Module;
  readonly exportName: string;
  readonly use: ClassUse;
}

/** Many beans may ask the same of one class. */
function keyOf({ className, factoryMethod, initMethod, destroyMethod, properties = NONE }: ClassUse): string {
  const names = [className, factoryMethod, initMethod, destroyMethod, ...properties.map(({ path }) => path)];
  return [className?.file, ...names.map((name) => name?.text)].join(' ');
}

function leadOf(modules: Modules, use: ClassUse): Lead[] {
  const { className } = use;
  if (!className?.text || className.text.includes('{')) return [];
  const parsed = parseClassName(className.text);
  const [likeliest] = candidateModules(modules.program, parsed, folderOf(className.file));
  return likeliest ? [{ module: modules.get(likeliest), exportName: parsed.name ?? 'default', use }] : [];
}

function* follow({ module, exportName, use }: Lead, session: Session): Request<void> {
  const target = yield* module.exportFact(exportName).load(session);
  if (target && use.factoryMethod) {
    yield* (yield* target.staticFact.load(session)).loadMethod(session, use.factoryMethod.text);
    return;
  }
  const type = target && (yield* target.instanceFact.load(session));
  if (!type) return;
  const requests: Request<unknown>[] = ROLE_METHODS.map((name) => type.memberFact(name).load(session));
  if (use.properties) {
    requests.push(type.ancestorsFact().load(session));
    for (const { path } of use.properties) requests.push(type.loadProperty(session, path.text.replace(/[.[].*/s, '')));
    for (const method of [use.initMethod, use.destroyMethod])
      if (method?.text) requests.push(type.loadMethod(session, method.text));
  }
  yield* all(...requests);
}

export function lookAhead(modules: Modules, uses: readonly ClassUse[]): void {
  modules.program.askEach(
    uniqueBy(uses, keyOf).flatMap((use) => leadOf(modules, use)),
    follow,
  );
}
