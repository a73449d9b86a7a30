/** From an export to the text of a `class=` that leads to it. */
import { folderOf, relativePath } from '../../../base/paths.js';
import type { NamedClass } from '../../../types/classes.js';
import type { Program } from '../compiler/program.js';
import { withoutSourceExtension } from '../file-kinds.js';
import { parseClassName } from './class-names.js';
import { Exported } from './exported.js';
import { dottedPrefixOf } from './dotted-prefix.js';

export function relativeSpecifier(fromFile: string, module: string): string {
  const path = withoutSourceExtension(relativePath(folderOf(fromFile), module));
  return path.startsWith('../') ? path : `./${path}`;
}

/** The shortest form. */
export function classNameOf(program: Program, target: Exported, fromFile: string): string {
  const { module, exportName } = target.origin;
  if (module.kind === 'global') return exportName;
  const isMain = exportName === 'default' || exportName === 'export=';
  const suffix = isMain ? '' : `#${exportName}`;
  if (module.kind === 'package') return module.specifier + suffix;
  const prefix = dottedPrefixOf(program, module.path);
  if (prefix === undefined || target.className === 'default') return relativeSpecifier(fromFile, module.path) + suffix;
  return prefix + (isMain ? target.className : exportName);
}

export function nameAfterMove(
  program: Program,
  { text, target }: NamedClass,
  file: string,
  after: (path: string) => string,
): string {
  const origin = target instanceof Exported ? target.origin : undefined;
  if (origin?.module.kind !== 'file') return text;
  const [module, moved] = [origin.module.path, after(origin.module.path)];
  const membersStart = text.length - origin.members.reduce((length, member) => length + 1 + member.length, 0);
  const [written, members] = [parseClassName(text.slice(0, membersStart)), text.slice(membersStart)];
  if (moved === module && (written.form === 'dotted' || after(file) === file)) return text;
  const relative = relativeSpecifier(after(file), moved);
  const exportPart = (name: string | undefined): string =>
    name === undefined && members === '' ? '' : `#${name ?? 'default'}${members}`;
  if (written.form === 'dotted') {
    const prefix = dottedPrefixOf(program, moved);
    if (folderOf(moved) === folderOf(module) && folderOf(module).endsWith(written.folders.join('/'))) return text;
    return prefix === undefined
      ? relative + exportPart(origin.exportName === 'default' ? undefined : written.name)
      : prefix + written.name + members;
  }
  const extension = written.specifier.slice(withoutSourceExtension(written.specifier).length);
  const specifier = /\/index(?:\.\w+)?$/.test(written.specifier) ? relative : relative.replace(/\/index$/, '');
  return specifier + extension + exportPart(written.name);
}
