import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beans } from '../../support/beans.js';
import { diagnosticsIn, expectDiagnostics, openService } from '../../support/check.js';
import { closeEditors, eventually, startEditor } from '../../support/editor.js';
import { layFixture, parseFixture, writeFile } from '../../support/fixture.js';

const config = (options: object, more: object = {}) =>
  JSON.stringify({
    compilerOptions: { strict: true, module: 'nodenext', lib: ['es2022'], types: [], ...options },
    include: ['src'],
    ...more,
  });

/** `core` is built by a bundler and `mail` by tsc, with an old tsconfig. Neither has been built. */
const MONOREPO = `
//- no defaults
//- base.json
{ "compilerOptions": { "strict": true } }
//- app/package.json
{ "type": "module", "dependencies": { "@acme/core": "workspace:*", "@acme/mail": "workspace:*" } }
//- app/tsconfig.json
${config({ strict: undefined, resolveJsonModule: true }, { extends: '../base.json', references: [{ path: '../mail' }] })}
//- app/src/limits.json
{ "most": 1 }
//- app/src/Shop.ts
import type { Db } from '@acme/core';
import limits from './limits.json' with { type: 'json' };
export class Shop { db!: Db; most = limits.most; }
//- core/package.json
{ "name": "@acme/core", "type": "module", "exports": { ".": { "import": { "types": "./dist/index.d.mts" } }, "./parts/*": "./dist/parts/*.mjs" } }
//- core/tsconfig.json
${config({ noEmit: true, paths: { '~/*': ['./src/*'] } })}
//- core/src/index.ts
import { Limits } from '~/parts/limits.js';
export class Db { private secret = 0; readonly limits = new Limits(); }
//- core/src/parts/limits.ts
export class Limits { rows = 0; }
//- mail/package.json
{ "name": "@acme/mail", "types": "build/index.d.ts" }
//- mail/tsconfig.json
${config({ composite: true, module: 'commonjs', moduleResolution: 'node', baseUrl: 'src', rootDir: 'src', outDir: 'build' })}
//- mail/src/index.ts
import { Server } from 'server';
export class Mailer { readonly server = new Server(); }
//- mail/src/server.ts
export class Server { port = 0; }
`;

const BEANS = `<beans xmlns:p="http://www.springframework.org/schema/p">
  <bean id="db" class="@acme/core#Db" p:limits.rows="all"/> <bean class="@acme/core/parts/limits#Limits" p:rwos="1"/>
  <bean class="@acme/mail#Mailer" p:server.port="smtp"/>
  <bean id="same" class="../core/src/index#Db"/> <bean class="Shop" p:db-ref="same" p:most="2"/>
  <bean class="Shop"><property name="db"><null/></property></bean>
</beans>`;
const FOUND = ['invalid-value all', 'unknown-property rwos', 'invalid-value smtp', 'type-mismatch <null/>'];

function layMonorepo() {
  const root = layFixture(parseFixture(MONOREPO, `//- app/beans.xml\n${BEANS}`));
  fs.mkdirSync(`${root}/node_modules/@acme`, { recursive: true });
  for (const name of ['core', 'mail'])
    fs.symlinkSync(`${root}/${name}`, `${root}/node_modules/@acme/${name}`, 'junction');
  return root;
}

function open(folder: string) {
  const service = openService(folder);
  after(() => service.dispose());
  const found = () =>
    diagnosticsIn(service, folder).map(({ code, start, end }) => `${code} ${BEANS.slice(start, end)}`);
  return { service, found };
}

describe('a monorepo', () => {
  it('is read from source, each package with its own options, and follows every file that was read', () => {
    const root = layMonorepo();
    const { service, found } = open(`${root}/app`);
    const save = (name: string, text: string) => {
      writeFile(root, name, text);
      service.workspace.noteDiskChanges([`${root}/${name}`]);
      return found();
    };
    assert.deepEqual(found(), FOUND);
    assert.ok([`${root}/core`, `${root}/mail`, root].every((folder) => service.foldersRead().includes(folder)));
    assert.deepEqual(save('core/src/parts/limits.ts', "export class Limits { rows = ''; rwos = 0; }"), FOUND.slice(2));
    assert.deepEqual(save('base.json', '{ "compilerOptions": { "strict": false } }'), [FOUND[2]]);
    assert.deepEqual(save('app/src/limits.json', '{ "most": false }'), [FOUND[2], 'invalid-value 2']);
  });

  it('is watched beyond the folder that the editor has open', async () => {
    const root = layMonorepo();
    const uri = pathToFileURL(`${root}/app`).href;
    const editor = await startEditor([], { initialize: () => ({ workspaceFolders: [{ uri, name: 'app' }] }) });
    after(closeEditors);
    const count = () => editor.published.get(`${uri}/beans.xml`)?.length;
    await eventually(() => assert.equal(count(), FOUND.length));
    await eventually(async () => {
      writeFile(root, 'core/src/parts/limits.ts', "export class Limits { rows = ''; rwos = 0; }");
      await new Promise((resolve) => setTimeout(resolve, 200));
      assert.equal(count(), FOUND.length - 2);
    });
  });

  it('is the same once built, and when it is opened through a link', () => {
    const root = layMonorepo();
    writeFile(root, 'core/dist/index.d.mts', 'export declare class Db { private secret; }');
    writeFile(root, 'mail/build/index.d.ts', 'export declare class Mailer {}');
    const link = path.join(path.dirname(root), 'link');
    fs.symlinkSync(root, link, 'junction');
    assert.deepEqual(open(link).found(), FOUND);
  });

  it("says once that Plug'n'Play hides packages, and reports no error", () => {
    const found = expectDiagnostics(
      `//- .pnp.cjs
//- tsconfig.json
«unchecked-class:{» "include": ["src"] }
//- src/Api.ts
import { Base } from 'base';
export class Api extends Base { port = 0; }`,
      beans('<bean class="«unchecked-class:pg#Pool»"/> <bean class="Api" p:inherited="1" p:port="«invalid-value:x»"/>'),
    );
    assert.match(found.at(-1)?.message ?? '', /nodeLinker/);
  });

  it('takes the options of the largest project of a solution', () => {
    expectDiagnostics(
      `//- tsconfig.json
{ "files": [], "references": [{ "path": "./tsconfig.tools.json" }, { "path": "./tsconfig.app.json" }] }
//- tsconfig.tools.json
${config({ strict: false }, { include: ['vite.config.ts'] })}
//- tsconfig.app.json
${config({ paths: { '@/*': ['./src/*'] } })}
//- vite.config.ts
export default {};
//- src/Api.ts
export class Api { port = 0; }`,
      beans('<bean class="@/Api.js#Api"><property name="port">«type-mismatch:<null/>»</property></bean>'),
    );
  });
});
