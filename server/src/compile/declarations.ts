/** The generated module's types, and its `createContext`. */
import { block, lines, namesUsedIn, typeKey, union } from './code/code.js';
import type { Job, TypeTable } from './job.js';
import { publicBeans } from './parts.js';

const membersOf = (table: TypeTable, join: (types: Set<string>) => string = union): string[] =>
  [...table].map(([name, types]) => `${typeKey(name)}: ${join(types)};`);

const intersection = (types: Set<string>): string =>
  [...types].filter((type) => type !== 'unknown').join(' & ') || 'unknown';

/** Those that this context does not refer to are optional. */
function externalMembers({ analysis, externalBeans }: Job): string[] {
  const declared = new Set(analysis.configuration.projectFiles.project.settings.externalBeans.map(({ text }) => text));
  const unused = [...declared].filter((name) => !externalBeans.has(name));
  return [...membersOf(externalBeans, intersection), ...unused.map((name) => `${typeKey(name)}?: unknown;`)];
}

export function typeDeclarations(job: Job): string[] {
  const declare = (comment: string, head: string, members: readonly string[]): string =>
    `/** ${comment} */\n${head} = ${block(members)};`;
  const declareIfAny = (...parts: Parameters<typeof declare>): string[] =>
    parts[2].length > 0 ? [declare(...parts)] : [];
  return [
    declare('The beans of this context.', 'export type Beans', membersOf(publicBeans(job))),
    ...declareIfAny('The beans that stand inside others.', 'type InnerBeans', membersOf(job.innerBeans)),
    ...declareIfAny('What this context uses of its parent.', 'export type ParentBeans', membersOf(job.parentBeans)),
    ...declareIfAny('The beans that are made in code.', 'export type ExternalBeans', externalMembers(job)),
  ];
}

/** Those that the code uses, as `noUnusedLocals` refuses any other. A sample may use those before it. */
export function sampleDeclarations(samples: Job['samples'], code: readonly string[]): string[] {
  const used = namesUsedIn(samples.size > 0 ? code.join('\n') : '');
  const declarations: string[] = [];
  for (const [sample, name] of [...samples].toReversed()) {
    if (!used.has(name)) continue;
    for (const other of namesUsedIn(sample)) used.add(other);
    declarations.push(
      `/** Never called: it gives the result of a generic or overloaded call its type. */\nconst ${name} = ${sample};`,
    );
  }
  return declarations.toReversed();
}

export function definerCode({ innerBeans, parentBeans, externalBeans, imports }: Job): string {
  const inSight = [
    'Beans',
    ...(innerBeans.size > 0 ? ['InnerBeans'] : []),
    ...(parentBeans.size > 0 ? ['Omit<ParentBeans, keyof Beans>'] : []),
    ...(externalBeans.size > 0 ? ['Omit<ExternalBeans, keyof Beans>'] : []),
  ];
  return `const define = ${imports.runtime('definer')}<${inSight.join(' & ')}${parentBeans.size > 0 ? ', ParentBeans' : ''}>();`;
}

export function entryPoint(job: Job, configuration: readonly string[]): string {
  const { imports, parentBeans, externalBeans, context } = job;
  const contextType = imports.runtime('ApplicationContext', 'type');
  const [needsParent, needsBeans] = [parentBeans.size > 0, externalBeans.size > 0];
  const [hasParent, hasBeans] = [needsParent || context.parent !== undefined, externalMembers(job).length > 0];
  const demands = [
    ...(hasParent ? [`parent${needsParent ? '' : '?'}: ${contextType}<Parent>`] : []),
    `beans${needsBeans ? '' : '?'}: ${hasBeans ? 'ExternalBeans & ' : ''}Partial<Beans>${needsBeans ? '' : ' | undefined'}`,
  ];
  const options = `${imports.runtime('ContextOptions', 'type')} & { ${demands.join('; ')} }`;
  const generic = needsParent ? '<Parent extends ParentBeans>' : hasParent ? '<Parent = unknown>' : '';
  const beans = [
    'Beans',
    ...(hasBeans ? ['ExternalBeans'] : []),
    ...(hasParent ? ['Omit<Parent, keyof Beans>'] : []),
  ].join(' & ');
  const start = lines(
    `return ${imports.runtime('startContext')}<${beans}>(`,
    [lines('{', configuration, '}'), 'options'],
    ');',
  );
  const parameters = lines('(', [`options: ${options}${needsParent || needsBeans ? '' : ' = {}'}`], ')');
  return `export function createContext${generic}${parameters}: Promise<${contextType}<${beans}>> ${block([start])}`;
}
