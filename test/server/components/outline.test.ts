import assert from 'node:assert/strict';
import { SyntaxKind, type Node } from 'typescript/ast';
import { nameNodeOf } from '../../../server/src/languages/typescript/checker/declared.js';
import { TypeScriptTypes } from '../../../server/src/languages/typescript/project-types.js';
import { openService } from '../../support/check.js';
import { layFixture, parseFixture } from '../../support/fixture.js';

const AWKWARD = `
//- src/awkward.ts
declare const d: any, Base: any
const text = \`@d() class \${{ a: '@d' }.a} {\`, pattern = /@d\\(/
@d.e.f({ a: [1, { b: '}' }] }) export default abstract class First<T extends { a: 1 } = { a: 1 }> extends Base({ b: 2 })<{ c: 3 }> {
  plain = (a: number) => a < 2
  @d() get = 1
  @d() private static readonly set?: Map<string, (a: 1, b: 2) => void>
  @d() 'quoted name' = { constructor() {} }
  @d() accessor async = 1
  @d() set value(@d() next: number) {}
  // @d() commented = 1
  @d() @d async *stream<U extends (a: 1) => void>(this: First<T>, @d('\\u{1F600}') first: Map<U, U>, @d() ...rest: U[]) {}
  constructor(@d() private readonly a: Map<1, 2> = new Map<1, 2>(), b = [1, 2], @d() c?: { x: 1; y: 2 }) { super() }
  undecorated(a: 1, @d() b: 2) {}
  @d() #hidden = 1
}
export @d() class Second { @d() field!: string }
class Third { @d() method() { return class { inner = 1 } } }
`;

describe('the outline of decorators', () => {
  it('has each on the declaration that the compiler has it on', () => {
    const folder = layFixture(parseFixture(AWKWARD));
    const path = `${folder}/src/awkward.ts`;
    const service = openService(folder);
    try {
      const { types } = service.analysisFor(path);
      assert.ok(types instanceof TypeScriptTypes);
      const { program } = types;
      const expected: string[] = [];
      const visit = (node: Node): undefined => {
        if (node.kind === SyntaxKind.Decorator)
          expected.push(`${node.getStart()} ${nameNodeOf(node.parent).getText().replaceAll("'", '')}`);
        node.forEachChild(visit);
      };
      program.ask((session) => program.treeOf(session, path)?.forEachChild(visit));
      const { classes = [], strays } = program.outlineOf(path).decorations ?? {};
      const actual = classes
        .flatMap((found) => [found, ...found.members.flatMap((member) => [member, ...member.parameters])])
        .flatMap(({ name, decorators }) => decorators.map(({ start }) => `${start} ${name.text}`));
      assert.equal(expected.length, 18);
      assert.deepEqual([actual, strays], [expected, []]);
    } finally {
      service.dispose();
    }
  });
});
