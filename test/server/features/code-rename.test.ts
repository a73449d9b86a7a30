import assert from 'node:assert/strict';
import fs from 'node:fs';
import type { WorkspaceEdit } from 'vscode-languageserver/node';
import { sharedEditor } from '../../support/completion.js';
import { allShown, askAt, discardEdits, linesChangedBy } from '../../support/places.js';

const DAIRY = `
//- node_modules/churn/package.json
{ "name": "churn", "types": "index.d.ts" }
//- node_modules/churn/index.d.ts
export declare class Churn { turns: number; }
export interface Cooled { degrees: number }
//- src/dairy/vat.ts
import type { Cooled } from 'churn';
export interface Options { rennet: string; salt?: number }
export class Vat implements Cooled {
  litres = 0;
  degrees = 4;
  private brand = '';
  getBrand(): string { return this.brand; }
  setBrand(text: string): void { this.brand = text; }
  fill(): void {}
}
export class Press { constructor(readonly weight: number) { console.log({ weight }); } }
export function cheese({ rennet }: Options) { return { made: rennet }; }
export class Label { constructor(lines: Record<string, string>) {} }
export const pantry = { shelf: new Vat() };
class Pail {}
export { Pail as Bucket };
//- src/index.ts
export { Vat } from './dairy/vat.js';
//- src/main.ts
import { Vat } from './index.js';
import { cheese, Vat as Tub } from './dairy/vat.js';
const vat: Vat = new Tub();
const { litres } = vat;
const { litres: amount } = vat;
console.log(litres, amount, { litres }, vat['litres']);
const kinds = { Vat };
const rennet = 'calf';
cheese({ rennet });
//- beans.xml
<beans xmlns:p="http://www.springframework.org/schema/p" xmlns:c="http://www.springframework.org/schema/c">
  <bean id="vat" class="dairy.Vat" init-method="fill">
    <property name="litres" value="1"/>
    <property name="brand" value="Own"/>
    <property name="degrees" value="3"/>
  </bean>
  <bean class="./src/index#Vat"/>
  <bean class="dairy.Press" c:weight="2"/>
  <bean class="dairy.cheese" c:rennet="thistle"/>
  <bean class="dairy.Label" c:front="Brie"/>
  <bean class="./src/dairy/vat#pantry.shelf"/>
  <bean class="dairy.Bucket"/>
  <bean class="churn#Churn" p:turns="3"/>
</beans>
//- more.beans.properties
spare.(class)=dairy.Vat
spare.litres=2
`;

describe('renaming code from a bean file', () => {
  const editor = sharedEditor(DAIRY);
  afterEach(() => discardEdits(editor()));
  const rename = (quote: string, newName: string) =>
    askAt<WorkspaceEdit | null>(editor(), 'rename', quote, { newName });
  const renames = (quote: string, newName: string, ...lines: string[]) =>
    it(`${quote} to ${newName}`, async () => {
      assert.deepEqual(linesChangedBy(editor(), await rename(quote, newName)), lines);
      assert.deepEqual(await allShown(editor()), []);
    });
  const refuses = (quote: string, newName: string, reason: RegExp) =>
    it(`refuses '${newName}' for ${quote}`, () => assert.rejects(rename(quote, newName), reason));

  renames(
    'class="dairy.«Vat»"',
    'Tank',
    'export class Tank implements Cooled {',
    'export const pantry = { shelf: new Tank() };',
    "export { Tank } from './dairy/vat.js';",
    "import { Tank } from './index.js';",
    "import { cheese, Tank as Tub } from './dairy/vat.js';",
    'const vat: Tank = new Tub();',
    'const kinds = { Vat: Tank };',
    '<bean id="vat" class="dairy.Tank" init-method="fill">',
    '<bean class="./src/index#Tank"/>',
    'spare.(class)=dairy.Tank',
  );
  renames(
    'spare.«litres»',
    'volume',
    'volume = 0;',
    'const { volume: litres } = vat;',
    'const { volume: amount } = vat;',
    "console.log(litres, amount, { litres }, vat['volume']);",
    '<property name="volume" value="1"/>',
    'spare.volume=2',
  );
  renames(
    'name="«brand»"',
    'mark',
    "private mark = '';",
    'getMark(): string { return this.mark; }',
    'setMark(text: string): void { this.mark = text; }',
    '<property name="mark" value="Own"/>',
  );
  renames('method="«fill»"', 'pour', 'pour(): void {}', '<bean id="vat" class="dairy.Vat" init-method="pour">');
  renames(
    'c:«weight»',
    'load',
    'export class Press { constructor(readonly load: number) { console.log({ weight: load }); } }',
    '<bean class="dairy.Press" c:load="2"/>',
  );
  renames(
    'c:«rennet»',
    'starter',
    'export interface Options { starter: string; salt?: number }',
    'export function cheese({ starter: rennet }: Options) { return { made: rennet }; }',
    'cheese({ starter: rennet });',
    '<bean class="dairy.cheese" c:starter="thistle"/>',
  );
  renames(
    'pantry.«shelf»',
    'rack',
    'export const pantry = { rack: new Vat() };',
    '<bean class="./src/dairy/vat#pantry.rack"/>',
  );
  renames('Label { constructor(«lines»', 'texts');

  refuses('churn#«Churn»', 'Mixer', /A library declares 'Churn'/);
  refuses('p:«turns»', 'spins', /A library declares 'turns'/);
  refuses('name="«degrees»"', 'heat', /A library declares 'degrees'/);
  refuses('dairy.«Bucket»', 'Can', /where TypeScript declares it/);
  refuses('c:«front»', 'back', /No code in sight/);
  refuses('spare.«litres»', 'brand', /is taken/);
  refuses('class="dairy.«Vat»"', 'Press', /is taken/);
  refuses('class="dairy.«Vat»"', 'class', /not a valid name/);
  refuses('c:«rennet»', 'salt', /is taken/);

  it("offers a class's own name for the change", async () => {
    const found = await askAt<{ placeholder: string }>(editor(), 'prepareRename', 'class="«dairy».Vat"');
    assert.equal(found.placeholder, 'Vat');
  });
});

describe('renaming a class of a linked package', () => {
  const user = (name: string) => `
//- ${name}/package.json
{ "dependencies": { "kiln": "workspace:*" } }
//- ${name}/tsconfig.json
{ "compilerOptions": { "module": "preserve" } }
`;
  const MONOREPO = `
//- no defaults
//- kiln/package.json
{ "name": "kiln", "main": "dist/index.js" }
//- kiln/tsconfig.json
{ "compilerOptions": { "module": "preserve", "rootDir": "src", "outDir": "dist" } }
//- kiln/src/index.ts
export class Door {}
//- pottery/main.ts
export {};
//- pottery/beans.xml
<beans><bean id="front" class="kiln#Door"/></beans>
//- bakery/main.ts
import { Door } from 'kiln';
`;
  const editor = sharedEditor([MONOREPO, user('pottery'), user('bakery')], {
    initialize(folder) {
      for (const name of ['pottery', 'bakery']) {
        fs.mkdirSync(`${folder}/${name}/node_modules`);
        fs.symlinkSync(`${folder}/kiln`, `${folder}/${name}/node_modules/kiln`, 'junction');
      }
      return {};
    },
  });

  it('reaches every project that uses it', async () => {
    const edit = await askAt<WorkspaceEdit>(editor(), 'rename', 'kiln#«Door»', { newName: 'Hatch' });
    assert.deepEqual(linesChangedBy(editor(), edit), [
      'export class Hatch {}',
      '<beans><bean id="front" class="kiln#Hatch"/></beans>',
      "import { Hatch } from 'kiln';",
    ]);
  });
});
