/** An outline may list too much, never too little: it is held against the compiler's own syntax trees. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import fc from 'fast-check';
import { SyntaxKind, type Node } from 'typescript/ast';
import { isClassDeclaration, isExportDeclaration, isImportDeclaration, isStringLiteral } from 'typescript/ast/is';
import { API, ModifierFlags } from 'typescript/sync';
import { modifiersOf, nameNodeOf } from '../../../server/src/languages/typescript/checker/declared.js';
import { mayExport, mayList, outlineOf } from '../../../server/src/languages/typescript/outline/outline.js';
import { repository } from '../../support/fixture.js';
import { seeded } from '../../support/seeds.js';

const TAIL = `
import { late } from './late.js';
export class After { private hidden = 1; needed!: number; protected constructor() {} }
export const one = 1, two = 2;`;

/** Each would hide what follows it from a scanner that does not know where it is. */
const TRAPS: Record<string, string> = {
  'pattern.ts': 'const a = /[`\'"{(]|\\/*/.test("") / 2; if (a) /`{/.test(""); const b = a! / 2 / 1;',
  'keywords.ts': 'const o = { return: 4 }; const c = o.return / 2; const d = "/`";',
  'template.ts': 'const t = `a${{ b: `c${"}"}` }.b}/*${1}`;',
  'markup.tsx': 'const e = <a href="x\\" data-b={`}`} {...{}}>it\'s `here /* <b/>{/`/.source}<></></a>;',
  'generic.tsx': 'const f = <T,>(x: T) => x; let g: <T>(x: T) => T; interface I { <T>(x: T): T }',
  'comparison.jsx': 'const h = 1 < 2, i = h ? <p>`</p> : <i />;',
  'comments.ts': '/* export class No { */ // `\nconst s = "/*";',
};

function expectNothingHidden(api: API, file: string, text: string) {
  const outline = outlineOf(file, text);
  using retained = api.createSourceFile(file, text);
  let facts = 0;
  const expect = (holds: boolean, node: Node) => (facts++, assert.ok(holds, `${file} hides ${node.getText()}`));
  const visit = (node: Node) => {
    const name = nameNodeOf(node);
    const nameText = node.kind === SyntaxKind.Constructor ? 'constructor' : 'text' in name ? String(name.text) : '[';
    const declaration = node.kind === SyntaxKind.VariableDeclaration ? node.parent.parent : node;
    const isExported =
      modifiersOf(declaration) & ModifierFlags.Export && declaration.parent.kind === SyntaxKind.SourceFile;
    const specifier = isImportDeclaration(node) || isExportDeclaration(node) ? node.moduleSpecifier : undefined;
    if (modifiersOf(node) & (ModifierFlags.Private | ModifierFlags.Protected))
      expect(mayList(outline.restricted, nameText), node);
    if (
      node.kind === SyntaxKind.PropertyDeclaration &&
      'postfixToken' in node &&
      (node.postfixToken as Node)?.kind === SyntaxKind.ExclamationToken
    )
      expect(mayList(outline.definite, nameText), node);
    if ((isExported && name !== node) || node.kind === SyntaxKind.ExportSpecifier)
      expect(mayExport(outline, nameText), node);
    if (isExported && isClassDeclaration(node) && node.name) expect(outline.classes.includes(nameText), node);
    if (specifier && isStringLiteral(specifier))
      expect(
        outline.imports.some((one) => one.text === specifier.text && one.start === specifier.getStart()),
        node,
      );
    node.forEachChild((child) => visit(child));
  };
  visit(retained.sourceFile);
  return facts;
}

describe('an outline', () => {
  let api: API;
  before(() => (api = new API({})));
  after(() => api.close());

  it('sees past patterns, templates, comments and JSX', () => {
    for (const [name, trap] of Object.entries(TRAPS)) {
      assert.ok(expectNothingHidden(api, `/${name}`, trap + TAIL) >= 6, name);
      assert.equal(outlineOf(name, trap + TAIL).exportsMore, false, name);
    }
  });

  it("hides nothing of this project's sources, or of its libraries' declarations", () => {
    const folders =
      process.env['OUTLINE_FOLDER'] ??
      ['server/src/languages', 'runtime/src/context', 'node_modules/eta/dist'].map((name) => `${repository}/${name}`);
    const files = [folders]
      .flat()
      .flatMap((folder) =>
        fs
          .readdirSync(folder, { recursive: true, encoding: 'utf8' })
          .filter((name) => /\.[cm]?[jt]sx?$/.test(name))
          .map((name) => `${folder}/${name}`),
      )
      .filter((file) => fs.statSync(file).isFile());
    const facts = files.reduce(
      (sum, file) => sum + expectNothingHidden(api, file, fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')),
      0,
    );
    assert.ok(facts > 500, `only ${facts} facts were compared`);
  });

  it('is read from any text', () => {
    const piece = fc.constantFrom(
      ...'# ` ${ } { ( ) < > </ /> / /* " \\ = a export private class , ! : \n @ \0'.split(' '),
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 40 }), fc.constantFrom('a.ts', 'a.tsx'), (pieces, file) => {
        assert.ok(outlineOf(file, pieces.join('')).names.length <= pieces.length * 2);
      }),
      seeded(2000),
    );
  });
});
