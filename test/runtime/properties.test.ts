import assert from 'node:assert/strict';
import fs from 'node:fs';
import { SyntaxKind, type Node } from 'typescript/ast';
import {
  isBinaryExpression,
  isBindingElement,
  isPropertyAccessExpression,
  isPropertyDeclaration,
  isStringLiteral,
} from 'typescript/ast/is';
import { API, ModifierFlags } from 'typescript/sync';
import { modifiersOf } from '../../server/src/languages/typescript/checker/declared.js';
import { repository } from '../support/fixture.js';

const { Private, Protected, Readonly, Static } = ModifierFlags;

/** The fields that a bean file can set, and the names that the code reads or quotes. */
function survey(sources: readonly (readonly [file: string, text: string])[]) {
  const api = new API({});
  const [settable, read] = [new Map<string, string>(), new Set<string>()];
  for (const [file, text] of sources) {
    using retained = api.createSourceFile(`/${file}`, text);
    const visit = (node: Node) => {
      if (isPropertyDeclaration(node) && node.name.kind === SyntaxKind.Identifier) {
        if (!(modifiersOf(node) & (Private | Protected | Readonly | Static)))
          settable.set(`${file} ${node.name.getText()}`, node.name.getText());
      } else if (isStringLiteral(node)) {
        read.add(node.text);
      } else if (isBindingElement(node)) {
        read.add((node.propertyName ?? node.name)?.getText() ?? '');
      } else if (isPropertyAccessExpression(node)) {
        const { parent } = node;
        const isWritten =
          isBinaryExpression(parent) && parent.left === node && parent.operatorToken.kind === SyntaxKind.EqualsToken;
        if (!isWritten) read.add(node.name.text);
      }
      node.forEachChild(visit);
    };
    visit(retained.sourceFile);
  }
  api.close();
  return { settable, read };
}

const sourcesIn = (folder: string) =>
  fs
    .readdirSync(`${repository}/${folder}`, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => [file, fs.readFileSync(`${repository}/${folder}/${file}`, 'utf8')] as const);

describe("the runtime's classes", () => {
  it('have no property that can be set and is never read', () => {
    const planted = ['planted.ts', 'export class Planted { idle = 0; reset() { this.idle = 0; } }'] as const;
    const { settable, read } = survey([...sourcesIn('runtime/src'), planted]);
    // Some take effect when the module is compiled.
    const compiled = survey(['contexts', 'resolve', 'compile'].flatMap((name) => sourcesIn(`server/src/${name}`))).read;
    const unread = [...settable].filter(([, name]) => !read.has(name) && !compiled.has(name));
    assert.ok(settable.size > 50);
    const listed = fs.readFileSync(`${repository}/docs/spring.md`, 'utf8').split('## Without meaning')[1] ?? '';
    assert.deepEqual(
      unread.filter(([, name]) => !listed.includes(`\`${name}\``)),
      [['planted.ts idle', 'idle']],
    );
  });
});
