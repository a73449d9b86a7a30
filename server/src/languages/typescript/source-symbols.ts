/** The view from a TypeScript file: what is named at a position, and which classes it declares. */
import { getTouchingPropertyName, type ClassDeclaration } from 'typescript/ast';
import { isClassDeclaration, isIdentifier } from 'typescript/ast/is';
import { SymbolFlags } from 'typescript/sync';
import type { Place } from '../../base/text.js';
import { nameNodeOf, placeOfNode } from './declared.js';
import type { Program, Session } from './program.js';

export interface SourceSymbol {
  readonly name: string;
  /** An imported name. Renaming it leaves the declaration as it is. */
  readonly isImported: boolean;
  /** Every place that TypeScript would rename with it, which includes overridden and implemented members. */
  places(): readonly Place[];
}

export function symbolAt(program: Program, file: string, offset: number): SourceSymbol | undefined {
  return program.ask(({ program: own, checker }) => {
    const source = own.getSourceFile(file);
    const node = source && getTouchingPropertyName(source, offset);
    const symbol = node && isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (!node || !isIdentifier(node) || !symbol) return undefined;
    const isImported = (symbol.flags & SymbolFlags.Alias) !== 0;
    const places = (): Place[] =>
      program.ask((now) => {
        const project = now.program.getProject();
        const target = isImported ? now.checker.getAliasedSymbol(symbol) : symbol;
        const related = isImported ? [] : project.languageService.getReferencedSymbolsForNode(node, offset);
        const handles = [
          ...target.declarations,
          ...related.flatMap((entry) => [entry.definition, ...entry.references]),
        ];
        return handles
          .flatMap((handle) => handle.resolve(project) ?? [])
          .map((found) => placeOfNode(program, nameNodeOf(found)));
      });
    return { name: node.text, isImported, places };
  });
}

function classesOf({ program }: Session, file: string): ClassDeclaration[] {
  return [...(program.getSourceFile(file)?.statements ?? [])].filter(isClassDeclaration);
}

/** The offset of the brace that closes the class whose name stands at a place. */
export function classBodyEnd(program: Program, { file, start }: Place): number | undefined {
  return program.ask((session) => {
    const found = classesOf(session, file).find((node) => nameNodeOf(node).getStart() === start);
    return found && found.end - 1;
  });
}
