/** The aliases and the imports of a context, as far as the start has to decide them. */
import type { BeanDefinition } from '../model/definitions.js';
import { unique } from '../base/collections.js';
import { placeOf } from '../base/text.js';
import { claimsTo, isAlias } from '../contexts/claims.js';
import type { Context } from '../contexts/context.js';
import { array, fields, object, quote } from './code/code.js';
import type { Job } from './job.js';
import { conditionCode } from './profiles.js';

const isUncontested = (context: Context, name: string): boolean =>
  context.kind === 'bundle' || context.beansNamed(name).length + context.aliasesNamed(name).length < 2;

/** The further names that come and go with a definition. */
export function ownAliasesOf(context: Context, { name, names }: BeanDefinition): string[] {
  // In a properties file, every key repeats the name.
  const [, ...further] = unique(names.map(({ text }) => text));
  return further.length > 0 && isUncontested(context, name) ? further.filter((one) => isUncontested(context, one)) : [];
}

/** With the further names of definitions that are overridden, which stay. */
export function aliasDefinitions({ context }: Job): string[] {
  const { beans, aliases } = context.names();
  return unique([...beans.keys(), ...aliases.keys()]).flatMap((alias) =>
    claimsTo(context, alias).flatMap(({ by, condition }) => {
      const isOwn =
        !isAlias(by) && (by.names.length === 0 || by.name === alias || ownAliasesOf(context, by).includes(alias));
      const name = isAlias(by) ? by.name.text : by.name;
      return isOwn ? [] : [object(fields({ alias: quote(alias), name: quote(name), when: conditionCode(condition) }))];
    }),
  );
}

export function variableImports(job: Job): string[] {
  const { context, analysis } = job;
  return context.files.flatMap(({ path: file, imports }) =>
    imports.flatMap((declaration) => {
      const { choices } = analysis.configuration.importedBy(file, declaration);
      const paths = [...(choices?.values() ?? [])].flatMap((atom) =>
        atom.kind === 'import' ? [quote(atom.path)] : [],
      );
      const { resource, profiles } = declaration;
      const when = conditionCode(context.conditionOf({ file, profiles }));
      const origin = job.originOf(placeOf(file, resource));
      return choices
        ? [object(fields({ text: quote(resource.text), paths: array(unique(paths)), ...origin, when }))]
        : [];
    }),
  );
}
