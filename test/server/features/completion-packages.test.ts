import assert from 'node:assert/strict';
import { expectDiagnostics } from '../../support/check.js';
import fs from 'node:fs';
import { completeIn, sharedEditor, typingIn } from '../../support/completion.js';
import { startEditor } from '../../support/editor.js';
import { WITH_NODE_TYPES } from '../../support/fixture.js';

const PACKAGES = `
//- package.json
{ "type": "module", "dependencies": { "well": "1", "@deep/mine": "1", "quill": "1", "older": "1", "absent": "1" } }
//- node_modules/well/package.json
{ "name": "well", "main": "lib/index.js" }
//- node_modules/@types/well/package.json
{ "types": "index.d.ts" }
//- node_modules/@types/well/index.d.ts
export class WellPump {}
export abstract class WellBase {}
export interface WellOptions {}
export * from 'bucket';
//- node_modules/bucket/package.json
{ "types": "index.d.ts" }
//- node_modules/bucket/index.d.ts
export declare class WellBucket {}
declare class WellSpring {}
export type { WellSpring };
//- node_modules/@deep/mine/package.json
{
  "name": "@deep/mine",
  "type": "module",
  "exports": { ".": { "import": { "types": "./t/index.d.ts" } }, "./cart": "./t/cart.js", "./tools/*": "./t/tools/*.js" }
}
//- node_modules/@deep/mine/t/index.d.ts
import Lamp from './lamp.js';
export * from './shaft.js';
export { Lamp as MineLamp, type MineCart };
import { MineCart } from './cart.js';
//- node_modules/@deep/mine/t/shaft.d.ts
export * from './index.js';
declare class MineSecret {}
declare class a {}
export declare const mineDepth: number;
export { a as MineShaft };
//- node_modules/@deep/mine/t/lamp.d.ts
export default class Lamp {}
//- node_modules/@deep/mine/t/cart.d.ts
export { MineShaft } from './shaft.js';
export declare class MineCart {}
//- node_modules/@deep/mine/t/tools/pick.d.ts
export default function minePick(): string;
//- node_modules/quill/package.json
{ "name": "quill", "types": "quill.d.ts" }
//- node_modules/quill/quill.d.ts
declare function quill(): string;
declare namespace quill {
  export class QuillNib {}
  export { quill as default, quill };
}
export = quill;
//- node_modules/older/package.json
{ "types": "index.d.ts" }
//- node_modules/older/index.d.ts
declare module 'older' {
  class OlderLoom {}
  export = OlderLoom;
}
//- src/Tool.ts
export class WellPomp {}
//- beans.xml
<beans/>
`;

describe("a dependency's export by its own name", () => {
  const editor = sharedEditor(PACKAGES);
  const { offers, completes, ask } = typingIn(editor, 'beans.xml', '<beans><bean class="…"/></beans>');
  const MINE = ['#MineLamp', '#MineShaft', '/cart#MineCart', '/tools/pick#default', '#mineDepth'];

  offers('WellP‸', 'WellPomp well#WellPump');
  offers('EventEmitt‸', '');
  offers('WellB‸', 'well#WellBucket');
  it('follows exports maps and re-exports, and puts a name before scattered letters', async () =>
    assert.deepEqual(
      (await ask('Mine‸')).labels.slice(0, 5),
      MINE.map((rest) => `@deep/mine${rest}`),
    ));
  offers('quill‸', 'quill#quill quill#QuillNib quill');
  offers('@deep/mine/‸', '@deep/mine/cart @deep/mine/tools/pick');
  completes('Loom‸', 'older#default', 'older#default‸');
  completes('@de‸', '@deep/mine', '@deep/mine#‸');

  it('loads no package, and offers only what the compiler then finds', async () => {
    const { service, folder } = editor();
    await completeIn(editor(), 'beans.xml', '<beans><bean class="Mine‸"/></beans>');
    const { types } = service.analysisFor(`${folder}/beans.xml`);
    assert.equal(types?.hasRead(`${folder}/node_modules/quill/quill.d.ts`), false);
    const offered = ['Mine', 'Well', 'quill', 'Loom'].flatMap(
      (typed) => types.catalog.choicesFor(typed, '').unloaded ?? [],
    );
    assert.equal(offered.length, 10);
    for (const { text } of offered) assert.equal(types.findClass(text, '').kind, 'found', text);
  });

  for (const [written, meant] of [
    ['WellPump', 'well#WellPump'],
    ['quill', 'quill#quill'],
    ['well.WellBucket', 'well#WellBucket'],
  ])
    it(`is suggested for ${written}`, async () => {
      editor().type('beans.xml', `<beans><bean class="${written}"/></beans>`);
      await editor().settled();
      const [found] = editor().published.get(editor().uriOf('beans.xml')) ?? [];
      assert.match(JSON.stringify(found?.message), new RegExp(`Did you mean '${meant}'`));
    });

  it('reads a linked package from its source, and follows an edit to it', async () => {
    const linked = await startEditor(
      `
      //- no defaults
      //- app/package.json
      { "dependencies": { "kiln": "workspace:*" } }
      //- app/beans.xml
      <beans/>
      //- kiln/package.json
      { "name": "kiln", "main": "dist/index.js" }
      //- kiln/src/index.ts
      export * from './parts.js';
      //- kiln/src/parts.ts
      export class KilnDoor {}
      class KilnSoot {}
      `,
      {
        initialize(folder) {
          fs.mkdirSync(`${folder}/app/node_modules`);
          fs.symlinkSync(`${folder}/kiln`, `${folder}/app/node_modules/kiln`, 'junction');
          return {};
        },
      },
    );
    const offered = async () =>
      (await completeIn(linked, 'app/beans.xml', '<beans><bean class="Kiln‸"/></beans>')).labels;
    assert.deepEqual(await offered(), ['kiln#KilnDoor']);
    linked.type('kiln/src/parts.ts', 'export class KilnFlue {}');
    assert.deepEqual(await offered(), ['kiln#KilnFlue']);
  });
});

describe("a class of Node's by its own name", () => {
  const editor = sharedEditor([WITH_NODE_TYPES, '//- src/Tool.ts\nexport class Tool {}\n//- beans.xml\n<beans/>']);
  const { offers } = typingIn(editor, 'beans.xml', '<beans><bean class="…"/></beans>');

  offers('EventEmitt‸', 'node:events#EventEmitter node:events#EventEmitterAsyncResource');
  offers('PassThr‸', 'node:stream#PassThrough');
  offers('readFileS‸', '');
});

describe("a package's main export and entry points", () => {
  const PACKAGES = `
    //- node_modules/web-app/package.json
    { "name": "web-app", "exports": { ".": "./index.js", "./cors": "./cors.js", "./plain/*": "./plain/*.js" } }
    //- node_modules/web-app/index.d.ts
    declare class Application { port: number }
    declare namespace Application { interface Route { path: string } class Router { base: string } }
    export = Application;
    //- node_modules/web-app/cors.d.ts
    export function cors(): { origin: string };
    //- beans.xml
    <beans/>
  `;
  const { offers } = typingIn(sharedEditor(PACKAGES), 'beans.xml', '<beans><bean class="…"/></beans>');

  offers('web-app#‸', 'web-app#default web-app#Router');

  it('are what a wrong name is corrected to, and a mere type is not', () => {
    const found = expectDiagnostics(
      PACKAGES,
      `//- beans.xml
      <beans><bean class="«unknown-class:web-app#WebApp»"/><bean class="«unknown-class:web-app#Routed»"/>
      <bean class="«unknown-class:web-app/corz#cors»"/><bean class="«unchecked-class:web-app/plain/any#Thing»"/>
      <bean class="«unknown-class:node:htp#createServer»"/></beans>`,
    );
    assert.deepEqual(
      found.map(({ suggestion }) => suggestion),
      ['web-app#default', 'web-app#Router', 'web-app/cors#cors', undefined, 'node:http#createServer'],
    );
  });
});
