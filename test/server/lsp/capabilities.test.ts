import assert from 'node:assert/strict';
import type { CodeAction, Hover, LocationLink, SymbolInformation } from 'vscode-languageserver/node';
import { completeIn, sharedEditor } from '../../support/completion.js';
import { closeEditors, RICH_CLIENT, startEditor } from '../../support/editor.js';
import { CONCERT, ORCHESTRA } from '../../support/orchestra.js';
import { allShown, askAbout, askAt, assertPlaces, discardEdits } from '../../support/places.js';

const WHOLE_FILE = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };

describe('a client without any optional ability', () => {
  const editor = sharedEditor([ORCHESTRA, CONCERT], { capabilities: {} });
  afterEach(() => discardEdits(editor()));

  it('is offered neither code actions nor the preparing of a rename', () => {
    assert.equal(editor().capabilities.codeActionProvider, undefined);
    assert.equal(editor().capabilities.renameProvider, true);
  });

  it('gets plain text for a snippet, with the line breaks and indentation of the file', async () => {
    const { accept } = await completeIn(editor(), 'concert.xml', '<beans>\r\n  <be‸\r\n</beans>');
    assert.equal(accept('bean'), '<beans>\r\n  <bean id="" class="">\r\n    \r\n  </bean>‸\r\n</beans>');
    const property = await completeIn(editor(), 'concert.xml', '<beans><bean><‸</bean></beans>');
    assert.equal(property.accept('property'), '<beans><bean><property name="" value=""/>‸</bean></beans>');
    const key = await completeIn(editor(), 'extras.beans.properties', 'a.(parent)=snare\na.pitch=${stage.r‸');
    assert.equal(key.accept('stage.rows'), 'a.(parent)=snare\na.pitch=${stage.rows}‸');
  });

  it('gets items without Markdown, tags or commands', async () => {
    const { item } = await completeIn(editor(), 'extras.beans.properties', 'a.(class)=band.Score\na.‸');
    const { documentation, tags, command } = item('speed');
    assert.deepEqual(
      [documentation, tags, command],
      [{ kind: 'plaintext', value: 'Deprecated. Use tempo.' }, undefined, undefined],
    );
  });

  it('gets a hover as plain text', async () => {
    const { contents } = await askAt<Hover>(editor(), 'hover', '${«stage.rows»}');
    assert.deepEqual(contents, { kind: 'plaintext', value: 'stage.rows=12\n\nFile: stage.properties' });
  });

  it('gets a flat outline', async () => {
    const symbols = await askAbout<SymbolInformation[]>(editor(), 'documentSymbol', 'extras.beans.properties');
    assert.deepEqual(
      symbols.map(({ containerName = '', name }) => `${containerName}/${name}`),
      ['/guest', 'guest/instrument', 'guest/soloist', '/viola', 'viola/pitch'],
    );
  });

  it('gets diagnostics without tags, and no request at all', async () => {
    assert.deepEqual(await allShown(editor()), ['deprecated «speed»']);
    assert.equal(editor().published.get(editor().uriOf('concert.xml'))?.[0]?.tags, undefined);
    assert.deepEqual(
      editor().received.filter(({ method }) => method !== 'beanlens/status'),
      [],
    );
  });

  it('can push the settings that turn lenses and hints off', async () => {
    const counts = async () => [
      (await askAbout<unknown[]>(editor(), 'codeLens', 'stock.xml')).length,
      (await askAbout<unknown[]>(editor(), 'inlayHint', 'concert.xml', { range: WHOLE_FILE })).length,
    ];
    assert.deepEqual(await counts(), [4, 2]);
    const beanlens = { codeLens: { enabled: false }, inlayHints: { enabled: false } };
    editor().notify('workspace/didChangeConfiguration', { settings: { beanlens } });
    assert.deepEqual(await counts(), [0, 0]);
  });
});

describe('a client with optional abilities', () => {
  afterEach(closeEditors);
  const MISSING = '//- beans.xml\n<beans><bean abstract="true" id="a" depends-on="clock"/>‸</beans>';

  it('gets links, deprecation tags and its own command to suggest again', async () => {
    const editor = await startEditor([ORCHESTRA, CONCERT], {
      capabilities: { textDocument: { ...RICH_CLIENT.textDocument, definition: { linkSupport: true } } },
      initialize: () => ({ initializationOptions: { triggerSuggestCommand: 'suggest' } }),
    });
    const [link] = await askAt<LocationLink[]>(editor, 'definition', 'band.«Violin»');
    assertPlaces(
      editor,
      [{ uri: editor.uriOf('stock.xml'), range: link?.originSelectionRange ?? WHOLE_FILE }],
      ['«band.Violin»'],
    );
    const { item } = await completeIn(editor, 'extras.beans.properties', 'a.(class)=band.Score\na.‸');
    assert.deepEqual([item('speed').tags, item('tempo').command?.command], [[1], 'suggest']);
    assert.equal(item('speed').command, undefined, 'a number has nothing to suggest');
  });

  it('is offered a fix that creates a file only if it can create one', async () => {
    const declaring = async (capabilities: object) => {
      const editor = await startEditor(MISSING, { capabilities });
      const params = { range: WHOLE_FILE, context: { diagnostics: [] } };
      const actions = await askAbout<CodeAction[]>(editor, 'codeAction', 'beans.xml', params);
      return { editor, edit: actions.find(({ title }) => title.startsWith('Declare'))?.edit };
    };
    assert.equal((await declaring({ textDocument: RICH_CLIENT.textDocument })).edit, undefined);
    const { editor, edit } = await declaring(RICH_CLIENT);
    assert.deepEqual(edit?.documentChanges?.[0], { kind: 'create', uri: editor.uriOf('beanlens.json') });
    editor.apply(edit ?? {});
    assert.deepEqual(await allShown(editor), []);
  });
});

describe("other people's files", () => {
  const FILES = {
    'menu.xml': '<menu><bean id="a" class="x"><property name="${‸}" ref="a"/></bean></menu>',
    'META-INF/beans.xml': '<beans xmlns="https://jakarta.ee/xml/ns/jakartaee"><bean id="a" cl‸ass="x"/></beans>',
    'log.properties': 'root.class=x\nroot.‸level=${a}',
    'page.eta': "<%= bind('‸') %><%= message('x') %>",
  };
  const editor = sharedEditor(Object.entries(FILES).map(([file, text]) => `//- ${file}\n${text.replace('‸', '')}`));
  const more = {
    newName: 'b',
    range: WHOLE_FILE,
    context: { includeDeclaration: true, diagnostics: [], triggerKind: 1 },
  };
  const METHODS = `completion hover definition typeDefinition references documentHighlight documentSymbol documentLink
    codeLens inlayHint semanticTokens/full prepareRename rename codeAction`.split(/\s+/);

  for (const [file, text] of Object.entries(FILES)) {
    it(`${file} gets nothing, and starts no compiler`, async () => {
      editor().type(file);
      for (const method of METHODS) {
        const answer = await editor().ask(method, more, { file, offset: text.indexOf('‸') });
        assert.deepEqual(answer ?? [], [], method);
      }
      assert.deepEqual(await allShown(editor()), []);
      assert.equal(editor().service.isCompilerRunning, false);
    });
  }
});
