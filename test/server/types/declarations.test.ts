/** A file's outline says where to look for what a class declares. It must not hide anything. */
import assert from 'node:assert/strict';
import { beans } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';
import { closeEditors, startEditor } from '../../support/editor.js';

const PLAIN = `
//- src/Plain.ts
// é😀
export class Plain {
  /** How big. */
  size = 0;
  readonly fixed = 0;
  /** @deprecated */
  old = 0;
  get shown(): number { return 0; }
  run(): void {}
  next?: Plain;
}
export class Twin { size = ''; }
`;

describe('in classes that are awkwardly written', () => {
  afterEach(closeEditors);

  it('classes and fields are judged rightly', () => {
    expectDiagnostics(
      PLAIN,
      `
      //- src/Commented.ts
      /*
      export class Commented { size = 0; }
      */
      export class Other {}
      //- src/Quoted.ts
      export const text = \`
      export class Quoted { size = 0; }
      \`;
      //- src/Nested.ts
      export namespace inner {
      export class Nested {}
      }
      //- src/Closed.ts
      export class Closed { private constructor() {} }
      //- src/Needy.ts
      export class Needy { part!: Needy; constructor(readonly size: number) {} }
      `,
      beans(`
        <bean id="a" class="Plain" p:size="«invalid-value:x»" p:«readonly-property:fixed»="1" p:«readonly-property:shown»="1" p:«unknown-property:run»="1" p:«deprecated:old»="1"/>
        <bean id="b" class="Twin" p:size="x"/>
        <bean id="c" class="Plain" p:next-ref="«type-mismatch:b»"/>
        <bean id="d" class="«unknown-class:Commented»"/>
        <bean id="e" class="«unknown-class:Quoted»"/>
        <bean id="f" class="«unknown-class:Nested»"/>
        <bean id="g" class="«abstract-class:Closed»"/>
        <bean id="«missing-property:h»" class="Needy" c:size="«invalid-value:x»"/>`),
    );
  });

  it('what a class inherits is judged rightly', () => {
    expectDiagnostics(
      PLAIN,
      `
      //- src/Base.ts
      export abstract class Base<T> {
        part!: T;
        protected hidden = 0;
        setLevel(level: number): void {}
      }
      export class Closed { protected constructor() {} }
      export const mixin = <T extends new (...args: any[]) => object>(base: T) => class extends base { mixed = 0; };
      //- src/kinds.ts
      import { Base, Closed, mixin } from './Base.js';
      import { Plain } from './Plain.js';
      import { Lost } from './nowhere.js';
      export class Middle extends Base<number> { own = ''; }
      export class Leaf extends Middle { use() { return this.part + this.hidden; } }
      export class Heir extends Plain { override size = 1; }
      export class StillClosed extends Closed {}
      export class Mixed extends mixin(Plain) {}
      export class Orphan extends Lost {}
      export class OrphansHeir extends Orphan {}
      `,
      beans(`
        <bean id="a" class="Leaf" p:part="«invalid-value:x»" p:level="«invalid-value:x»" p:own="x" p:«readonly-property:hidden»="1" p:«unknown-property:nothing»="1"/>
        <bean id="«missing-property:b»" class="Leaf"/>
        <bean id="c" class="Heir" p:size="«invalid-value:x»" p:«readonly-property:fixed»="1" p:«readonly-property:shown»="1" p:«deprecated:old»="1"/>
        <bean id="d" class="«abstract-class:StillClosed»"/>
        <bean id="e" class="Mixed" p:mixed="«invalid-value:x»" p:size="«invalid-value:x»"/>
        <bean id="f" class="Orphan" p:anything="1"/>
        <bean id="g" class="OrphansHeir" p:anything="1"/>`),
    );
  });

  it('a parameter is optional however that is written', () => {
    const OPTIONAL = [
      'size?: number',
      'size = 1',
      'size: number = 1',
      'readonly size /* , */ = 1',
      'size: Map<string, number> = new Map()',
      'size: [number, number] = [1, 2]',
      "size: 'a,b' | 'c)' = 'a,b'",
      'size: (size: number) => void = () => {}',
      '// first;\nsize?: number',
      '{ size }: { size?: number } = {}',
      '...size: number[]',
    ];
    const REQUIRED = [
      'size: number',
      'private readonly size: Set<string>',
      'size: () => void',
      'size = 1, other: number',
    ];
    const all = [...OPTIONAL, ...REQUIRED];
    expectDiagnostics(
      ...all.map((list, n) => `//- src/C${n}.ts\nexport class C${n} { constructor(${list}) {} use(size: number) {} }`),
      beans(
        all
          .map((_, n) => `<bean id="${n < OPTIONAL.length ? `c${n}` : `«constructor-mismatch:c${n}»`}" class="C${n}"/>`)
          .join(''),
      ),
    );
  });

  it('members that another file adds to a class count', () => {
    const augmentation =
      "//- src/more.ts\nexport {};\ndeclare module './Plain.js' { interface Plain { setColour(name: string): void; readonly weight: number } }";
    expectDiagnostics(
      PLAIN,
      augmentation,
      beans(`<bean id="a" class="Plain" p:colour="red" p:«readonly-property:weight»="1"/>`),
    );
  });

  it('a member counts however it comes to the class', () => {
    const tsconfig = {
      compilerOptions: { strict: true, module: 'nodenext', lib: ['es2022'], types: [] },
      files: ['src/main.ts'],
    };
    const painted = ['Augmented', 'Merged', 'Computed', 'ComputedHeir', 'ComputedField', 'Cramped', 'Disguised'];
    expectDiagnostics(
      `
      //- tsconfig.json
      ${JSON.stringify(tsconfig)}
      //- src/main.ts
      import './plugin.js';
      //- src/plugin.ts
      import './Augmented.js';
      declare module './Augmented.js' { interface Augmented { setColour(colour: number): void } }
      //- src/Base.ts
      export const KEY = 'setColour';
      export class Base {}
      export class Paint { setColour(colour: number) {} }
      //- src/Augmented.ts
      import { Base } from './Base.js';
      export class Augmented extends Base {}
      //- src/Merged.ts
      import type { Paint } from './Base.js';
      export class Merged {}
      export interface  Merged extends Paint {}
      //- src/Computed.ts
      import { KEY } from './Base.js';
      export class Computed { [KEY](colour: number) {} }
      //- src/ComputedHeir.ts
      import { Computed } from './Computed.js';
      export class ComputedHeir extends Computed {}
      //- src/ComputedField.ts
      import { KEY } from './Base.js';
      export class ComputedField { readonly [KEY] = (colour: number) => {}; }
      //- src/Cramped.ts
      import { KEY } from './Base.js';
      export class Cramped { public[KEY](colour: number) {} }
      //- src/Disguised.ts
      import { Paint } from './Base.js';
      // Was: class Disguised {
      export class /* now */ Disguised extends Paint {}
      `,
      beans(`${painted.map((name) => `<bean class="${name}" p:colour="«invalid-value:red»"/>`).join('')}
        <bean class="Base" p:«unknown-property:toString»="1"/>`),
    );
  });

  it('hover, references and later edits reach the declarations', async () => {
    const uses =
      '<bean id="a" class="Plain" p:«use:si‸ze»="1"/><bean id="b" class="Twin" p:size="1"/><bean id="c" class="Plain" p:«use:size»="2"/>';
    const editor = await startEditor([PLAIN, '//- src/unrelated.ts\nexport {};', beans(uses)]);
    await editor.settled();
    editor.type('src/unrelated.ts', 'export const changed = true;');
    assert.match(JSON.stringify(await editor.ask('hover')), /How big/);
    const found = await editor.ask<Parameters<typeof editor.describe>[0][]>('references', {
      context: { includeDeclaration: false },
    });
    assert.deepEqual(found.map((place) => editor.describe(place)).toSorted(), editor.marked('use'));
    editor.type('src/Plain.ts', '\n\nexport class Plain { size = true; }\nexport class Twin { size = 0; }');
    assert.deepEqual(await editor.shown(), ['invalid-value «2»']);
  });
});
