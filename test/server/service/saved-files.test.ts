import assert from 'node:assert/strict';
import fs from 'node:fs';
import type { Host } from '../../../server/src/workspace/host.js';
import { nodeHost } from '../../../server/src/workspace/node-host.js';
import { beanlens, checkFolder } from '../../support/check.js';
import { closeEditors, startEditor } from '../../support/editor.js';
import { layFixture, parseFixture, writeFile } from '../../support/fixture.js';
import { ZOO } from '../../support/zoo.js';

const MENU = "//- src/Menu.ts\nexport class Menu { café = ''; price: 'ten €' | 'free' = 'free'; size = 0; }";
const XML = `<?xml version="1.0" encoding="UTF-8"?>
<beans>
  <bean id="crème" class="Menu">
    <property name="price">
      ten €
    </property>
    <property name="café" value="é"/><property name="sise" value="1"/>
  </bean>
</beans>
`;
const PROPERTIES = 'thé.class=Menu\nthé.café=a\\\n  b\nthé.price=ten €\nthé.size=é\n';

const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();
const singleByte = (text: string, euro: string) => Buffer.from(text.replaceAll('€', euro), 'latin1');
const SAVED_AS: Record<string, (text: string) => string | Buffer> = {
  clean: (text) => text,
  'UTF-8 with a mark': (text) => `\ufeff${text}`,
  'UTF-16LE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE with a mark': (text) => utf16be(`\ufeff${text}`),
  'UTF-16LE without': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE without': utf16be,
  'undeclared windows-1252': (text) => singleByte(text, '\x80'),
  'declared ISO-8859-15': (text) =>
    text.startsWith('<') ? singleByte(text.replace('UTF-8', 'ISO-8859-15'), '\xa4') : text,
  'UTF-8 declared as ISO-8859-1': (text) => text.replace('UTF-8', 'ISO-8859-1'),
  'UTF-8 with a stray byte': (text) =>
    Buffer.concat([Buffer.from(text), singleByte(text.startsWith('<') ? '<!-- é -->' : '# é', '')]),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
};

const placesIn = (folder: string) =>
  JSON.parse(beanlens(['check', '--format', 'json'], folder).stdout).diagnostics.map(
    ({ file, line, column, endColumn, code }: Record<string, string>) =>
      `${file}:${line}:${column}-${endColumn} ${code}`,
  ) as string[];

describe('files as people save them', () => {
  afterEach(closeEditors);

  it('give the same result in every encoding and with every line break', () => {
    const folder = layFixture(parseFixture(MENU));
    for (const [name, save] of Object.entries(SAVED_AS)) {
      writeFile(folder, `${name}/beans.xml`, save(XML));
      writeFile(folder, `${name}/views.properties`, save(PROPERTIES));
    }
    const expected = Object.keys(SAVED_AS).flatMap((name) => [
      `${name}/beans.xml:7:54-58 unknown-property`,
      `${name}/views.properties:5:10-11 invalid-value`,
    ]);
    // These two say that they are UTF-8.
    expected.push(
      'UTF-8 with a stray byte/beans.xml:10:6-7 encoding',
      'undeclared windows-1252/beans.xml:3:15-16 encoding',
    );
    assert.deepEqual(placesIn(folder).toSorted(), expected.toSorted());
  });

  it('count an emoji before the fault as two units, and put the caret under the fault', () => {
    const folder = layFixture(
      parseFixture(MENU, '//- beans.xml\n<beans><!--😀😀--><bean id="a" class="Mneu"/></beans>'),
    );
    assert.deepEqual(placesIn(folder), ['beans.xml:1:39-43 unknown-class']);
    assert.match(beanlens(['check'], folder).stdout, /\n {4}\| {39}\^{4}\n/);
  });

  it('may lie at a path with spaces, accents and signs that a URI escapes', async () => {
    const fixture =
      '//- mes haricots/été #1 100%.xml\n<beans><bean id="a" class="zoo.‸Pet" depends-on="b"/></beans>\n//- mes haricots/fermé.xml\n<beans><bean id="c" class="zoo.Pte"/></beans>';
    const editor = await startEditor([ZOO, fixture], { name: 'mon projet é' });
    assert.deepEqual(await editor.shown(), ['unknown-bean «b»']);
    assert.deepEqual(await editor.shown('mes haricots/fermé.xml'), ['unknown-class «zoo.Pte»']);
    const [definition] = await editor.ask<{ uri: string }[]>('definition');
    assert.equal(definition?.uri, editor.uriOf('src/zoo/animals.ts'));
  });

  it('may be named by Windows URIs, in either spelling of the drive', async () => {
    let real = '';
    const onDisk = (path: string) => (/^c:(?:\/|$)/.test(path) ? real + path.slice('c:'.length) : '/nowhere');
    const host: Host = {
      environment: {},
      readBytes: (path, start, length) => nodeHost.readBytes(onDisk(path), start, length),
      sizeOf: (path) => nodeHost.sizeOf(onDisk(path)),
      readFile: (path, mostBytes) => nodeHost.readFile(onDisk(path), mostBytes),
      readFolder: (path) => nodeHost.readFolder(onDisk(path)),
      realPath: (path) => path,
    };
    const fixture =
      '//- no defaults\n//- My App/a.xml\n<beans><bean id="a" class="x.A" depends-on="lost"/></beans>\n//- My App/b.xml\n<beans/>\n//- My App/x/A.java\npackage x; class A {}';
    const editor = await startEditor(fixture, {
      host,
      initialize: (folder) => ((real = folder), { rootUri: 'file:///C:/My%20App' }),
    });
    await editor.settled();
    assert.equal(editor.published.get('file:///C:/My%20App/a.xml')?.length, 1);

    const uri = 'file:///c%3A/My%20App/b.xml';
    const text = '<beans><bean id="lost" parent="a"/></beans>';
    editor.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'xml', version: 1, text } });
    await editor.settled();
    assert.deepEqual([editor.published.get('file:///C:/My%20App/a.xml'), editor.published.get(uri)], [[], []]);
    const position = { line: 0, character: text.indexOf('"a"') + 1 };
    const [definition] = await editor.request<{ uri: string }[]>('textDocument/definition', {
      textDocument: { uri },
      position,
    });
    assert.equal(definition?.uri, 'file:///C:/My%20App/a.xml');
  });

  it('are each read once among symbolic links that loop, repeat or dangle', () => {
    const broken = '<beans><bean id="a" class="Menu" depends-on="nobody"/></beans>';
    const folder = layFixture(parseFixture(MENU, `//- config/beans.xml\n${broken}`));
    const outside = layFixture(parseFixture(`//- no defaults\n//- linked.xml\n${broken}`));
    const links = {
      'config/self': '.',
      'config/up': '..',
      again: 'config',
      'src/up': '..',
      'a.xml': 'b.xml',
      'b.xml': 'a.xml',
      gone: 'nowhere',
      outside,
    };
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, `${folder}/${name}`);
    fs.symlinkSync(folder, `${outside}/back`);
    assert.deepEqual(
      checkFolder(folder).map(({ file }) => file),
      ['config/beans.xml', 'outside/linked.xml'],
    );
  });
});
