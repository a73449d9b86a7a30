/** What is named at a position of a source file. */
import { getTouchingPropertyName, SyntaxKind, type Identifier, type Node } from 'typescript/ast';
import { isExportDeclaration, isExportSpecifier, isIdentifier, isNamedExports } from 'typescript/ast/is';
import { SymbolFlags } from 'typescript/sync';
import { unique } from '../../../base/collections.js';
import type { Place } from '../../../base/text.js';
import type { BeanClass } from '../../../types/classes.js';
import type { RenameResult, SourceSymbol } from '../../../types/sources.js';
import { nameNodeOf, placeOfNode } from '../checker/declared.js';
import type { Program, Session } from '../compiler/program.js';
import { Exported } from '../modules/exported.js';
import { renameEdits } from './renaming.js';

/** TypeScript keeps the outer name of `export { Pet }`, by writing `export { Animal as Pet }`. */
function isInExportList(program: Program, file: string, name: string): boolean {
  return program.ask((session) =>
    [...(program.treeOf(session, file)?.statements ?? [])]
      .filter(isExportDeclaration)
      .flatMap(({ exportClause }) => (exportClause && isNamedExports(exportClause) ? [...exportClause.elements] : []))
      .some((element) => [element.name.text, element.propertyName?.text].includes(name)),
  );
}

/** The outer name of `export { Sack as Bag }`. */
const isOuterName = (node: Identifier): boolean =>
  isExportSpecifier(node.parent) && node.parent.propertyName !== undefined && node.parent.name.pos === node.pos;

export function symbolAt(program: Program, file: string, offset: number): SourceSymbol | undefined {
  return program.ask((session) => {
    const source = program.treeOf(session, file);
    const node = source && getTouchingPropertyName(source, offset);
    const symbol = node && isIdentifier(node) ? session.checker.getSymbolAtLocation(node) : undefined;
    if (!node || !isIdentifier(node) || !symbol) return undefined;
    const isAlias = (symbol.flags & SymbolFlags.Alias) !== 0;
    const relatedNodes = (now: Session): Node[] => {
      // The snapshot may have changed since, and with it every node.
      const tree = program.treeOf(now, file);
      const again = tree && getTouchingPropertyName(tree, offset);
      const own = again && now.checker.getSymbolAtLocation(again);
      if (!again || !own) return [];
      const project = now.program.getProject();
      const target = isAlias ? now.checker.getAliasedSymbol(own) : own;
      const related = isAlias ? [] : project.languageService.getReferencedSymbolsForNode(again, offset);
      const handles = [...target.declarations, ...related.flatMap((entry) => [entry.definition, ...entry.references])];
      return unique(handles.flatMap((handle) => handle.resolve(project) ?? []).map(nameNodeOf));
    };
    const places = (): Place[] => program.ask((now) => relatedNodes(now).map((found) => placeOfNode(program, found)));
    const isMember = (symbol.flags & SymbolFlags.ClassMember) !== 0 && node.parent.kind !== SyntaxKind.Parameter;
    const renameTo = (newName: string): RenameResult =>
      program.ask((now) =>
        renameEdits(program, now, { oldName: node.text, newName, isMember, nodes: relatedNodes(now) }),
      );
    const renames = (target: BeanClass): boolean => {
      if (!(target instanceof Exported)) return false;
      const { module, exportName, members } = target.origin;
      const home = module.kind === 'file' ? module.path : undefined;
      if (isAlias) return isOuterName(node) && home === file && exportName === node.text && members.length === 0;
      return home === undefined || members.length > 0 || !isInExportList(program, home, node.text);
    };
    return { name: node.text, isAlias, places, renames, renameTo };
  });
}
