import assert from 'node:assert/strict';
import type { Location, MarkupContent } from 'vscode-languageserver/node';
import { beans } from '../../support/beans.js';
import { completeIn } from '../../support/completion.js';
import { closeEditors, eventually, startEditor } from '../../support/editor.js';
import { writeFile } from '../../support/fixture.js';
import { askAt, assertPlaces } from '../../support/places.js';

const xml = (body: string, options = '') =>
  beans(`<context:property-placeholder location=".env, a.yml, a.json, a.xml" ${options}/>${body}`);
const FILES = `
//- src/Db.ts
export class Db { host = ''; port = 0; }
//- .env
PORT="80"
//- a.yml
db:
  host: lantern
//- a.json
{ "mail": { "from": "kim" } }
//- a.xml
<properties><entry key="size">7</entry></properties>
`;
const USES = xml('<bean class="Db" p:port="${PORT}" p:host="${db.host} ${mail.from} ${size}"/>');
const textOf = (fixture: string) => fixture.replace('\n//- beans.xml\n', '');

describe('files of placeholder values in the editor', () => {
  afterEach(closeEditors);

  it('give definitions, hovers and completions', async () => {
    const editor = await startEditor([FILES, USES]);
    const places = { '{«PORT»': '«PORT»=', '«db.host»': '«host»: l', '«mail.from»': '"«from»"', '{«size»': '"«size»"' };
    for (const [use, key] of Object.entries(places))
      assertPlaces(editor, await askAt<Location[]>(editor, 'definition', use), [key]);
    const { contents } = await askAt<{ contents: MarkupContent }>(editor, 'hover', 'db.«host»}');
    assert.match(contents.value, /db\.host=lantern[^]*a\.yml/);
    const keys = ['db.host', 'mail.from', 'PORT', 'size'];
    assert.deepEqual((await completeIn(editor, 'a.yml', 'db:\n  host: x${‸}')).labels, keys);
    const own = xml('<bean class="Db" p:host="@[‸"/>', 'placeholder-prefix="@[" placeholder-suffix="]"');
    const { labels, accept } = await completeIn(editor, 'beans.xml', textOf(own));
    assert.deepEqual(labels, keys);
    assert.match(accept('size'), /"@\[size\]‸"/);
  });

  it('are checked again when they are typed in, or changed on disk', async () => {
    const editor = await startEditor([FILES, USES], { capabilities: {} });
    const shows = (...expected: string[]) =>
      eventually(async () => assert.deepEqual(await editor.shown('beans.xml'), expected));
    editor.type('a.yml', 'db:\n  hots: lantern');
    await shows('unknown-placeholder «db.host»');
    editor.close('a.yml');
    await shows();
    await eventually(async () => {
      writeFile(editor.folder, '.env', 'PORT=eighty');
      await new Promise((resolve) => setTimeout(resolve, 100));
      assert.deepEqual(await editor.shown('beans.xml'), ['invalid-value «${PORT}»']);
    });
  });
});
