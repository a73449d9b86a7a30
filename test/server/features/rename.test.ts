import assert from 'node:assert/strict';
import type { WorkspaceEdit } from 'vscode-languageserver/node';
import { sharedEditor } from '../../support/completion.js';
import type { Editor } from '../../support/editor.js';
import { CONCERT, JAVA, ORCHESTRA, SITE } from '../../support/orchestra.js';
import { allShown, askAt, assertPlaces, discardEdits, linesChangedBy, locate } from '../../support/places.js';

const editsOf = (edit: WorkspaceEdit | null) =>
  Object.entries(edit?.changes ?? {}).flatMap(([uri, edits]) => edits.map((one) => ({ uri, ...one })));

function renamingIn(editor: () => Editor) {
  const rename = (quote: string, newName: string) =>
    askAt<WorkspaceEdit | null>(editor(), 'rename', quote, { newName });
  afterEach(() => discardEdits(editor()));
  return {
    rename,
    /** Exactly the place asked at and `others` change, and the project stays as clean as it was. */
    renames: (quote: string, newName: string, ...others: string[]) =>
      it(`${quote} to ${newName}`, async () => {
        const before = await allShown(editor());
        const edit = await rename(quote, newName);
        assertPlaces(editor(), editsOf(edit), [quote, ...others]);
        editor().apply(edit ?? {});
        assert.deepEqual(await allShown(editor()), before);
      }),
    refuses: (quote: string, newName: string, reason: RegExp) =>
      it(`refuses '${newName}' for ${quote}`, () => assert.rejects(rename(quote, newName), reason)),
  };
}

describe('rename', () => {
  const editor = sharedEditor([ORCHESTRA, CONCERT, SITE]);

  describe('in bean files', () => {
    const { rename, renames, refuses } = renamingIn(editor);
    renames(
      '>«fiddle»<',
      'geige',
      'id="«fiddle»"',
      'snare, «fiddle»',
      '<ref bean="«fiddle»"',
      '<alias name="«fiddle»"',
      'path="«fiddle»',
      '(ref)=«fiddle»',
      'parent=«fiddle»',
    );
    renames('ref="«strad»"', 'amati', 'alias="«strad»"');
    renames('first,«boss»', 'chief', 'ref="«boss»"');
    renames('«guest».soloist', 'the.visitor', '«guest».(class)', '«guest».instrument');
    renames('id="«join»"', '/join', '/join.html=«join»');
    renames("('«thanks»')", 'done', '«thanks».parent', '«thanks».url', '"successView">«thanks»');
    renames("message('«greeting»')", 'hello', '«greeting»=Hello', '«greeting»=Hallo');
    renames('«taken»=', 'used', '«taken».signup', "'«taken»')");
    renames('«stage.name»=', 'venue', 'title="${«stage.name»}', 'title=${«stage.name»}');
    refuses('id="«snare»"', 'ann', /'ann' is taken/);
    refuses('id="«snare»"', 'strad', /'strad' is taken/);
    refuses('«thanks».parent', 'form', /'form' is taken/);
    refuses('«stage.name»=', 'stage.rows', /is taken/);
    refuses('id="«snare»"', '', /empty/);
    refuses('id="«snare»"', 'side drum', /white space/);
    refuses('id="«snare»"', 'a"b', /not a valid name/);
    refuses('id="«fiddle»"', 'first.violin', /property path/);
    refuses('p:«pitch»', 'a-b', /not a valid name/);
    refuses('id="«messageSource»"', 'texts', /by its name/);

    it('tells which text it would rename', async () => {
      const found = await askAt<{ placeholder: string }>(editor(), 'prepareRename', 'snare, fi«dd»le');
      assert.equal(found.placeholder, 'fiddle');
      assert.equal(await askAt(editor(), 'prepareRename', 'value="«300»"'), null);
    });

    it('keeps the & of a factory, and beans of every profile together', async () => {
      const beans = '<beans profile="a"><bean id="x"/></beans><beans profile="b"><bean id="x"/></beans>';
      const text = `<beans><bean id="y" depends-on="&amp;x"/>${beans}</beans>`;
      editor().type('concert.xml', text);
      assert.deepEqual(linesChangedBy(editor(), await rename('"a"><bean id="«x»"', 'z')), [
        text.replaceAll('x"', 'z"'),
      ]);
    });

    it('refuses a name that is reached through a placeholder, wired by name, or not declared', async () => {
      editor().type(
        'concert.xml',
        '<beans><bean id="Main" depends-on="gone"/><bean id="instrument" class="band.Drum"/><bean class="band.Player" autowire="byName" depends-on="${stage.name}"/></beans>',
      );
      await assert.rejects(rename('id="«Main»"', 'z'), /through a placeholder/);
      await assert.rejects(rename('id="«instrument»"', 'z'), /autowired by name/);
      await assert.rejects(rename('"«gone»"', 'z'), /No bean file declares/);
    });
  });

  describe('in TypeScript', () => {
    const { rename } = renamingIn(editor);
    const follows = (quote: string, newName: string, written: string, ...places: string[]) =>
      it(`${quote} to ${newName}`, async () => {
        const edits = editsOf(await rename(quote, newName));
        assertPlaces(editor(), edits, places);
        for (const { newText } of edits) assert.equal(newText, written);
      });
    follows('«pitch» = 440', 'hertz', 'hertz', 'p:«pitch»', 'fiddle.«pitch»', 'viola.«pitch»');
    follows('«setSoloist»', 'setStar', 'star', 'name="«soloist»"', 'guest.«soloist»');
    follows('readonly «seat»', 'chair', 'chair', '"«seat».row');
    follows('class «Violin»', 'Viola', 'Viola', 'band.«Violin»');
    follows('class «Hall»', 'Arena', 'Arena', 'Hall#«Hall»');
    follows('enum «Clef»', 'Key', 'Key', 'band.«Clef».');
    follows('«Bass», Treble', 'Low', 'Low', 'Alto, «Bass»<');
    follows('«leader»: Player', 'head', 'head', 'c:«leader»');
    follows('public «title»', 'label', 'label', 'c:«title»', 'p:«title»');
    follows('«tune»(): void', 'warmUp', 'warmUp', 'init-method="«tune»');
    follows('«home»(): Model', 'start', 'start', '/home.html=«home»');
    follows("«email» = ''", 'mail', 'mail', "rejectValue('«email»'", "bind('signup.«email»')");
    follows('import type { «Player» }', 'Musician', '');
    follows('«rest»(bars', 'pause', '');

    it('follows a rename that starts at a use, in an unsaved file', async () => {
      const { file } = locate(editor(), 'class «Violin»');
      editor().type(file, `\n\n${editor().textOf(file)}new Drum().pitch++;\n`);
      assert.equal(editsOf(await rename('().«pitch»++', 'hertz')).length, 3);
    });
  });

  describe('of files', () => {
    const moves = (from: string, to: string, ...parts: string[]) =>
      it(`${from} to ${to}`, async () => {
        const files = [{ oldUri: editor().uriOf(from), newUri: editor().uriOf(to) }];
        const edit = await editor().request<WorkspaceEdit | null>('workspace/willRenameFiles', { files });
        assert.deepEqual([...new Set(editsOf(edit).map(({ newText }) => newText))].toSorted(), parts);
      });
    moves('src/band/Hall.ts', 'src/venues/Hall.ts', './src/venues/Hall#Hall', 'venues.Tuner');
    moves('src/band/Player.ts', 'src/band/people.ts');
    moves('src/band/Score.ts', 'src/v1.2/Score.ts', './src/v1.2/Score#Score');
    moves('src/site', 'src/www/app', 'www.app.Join', 'www.app.Pages', 'www.app.Signup');
    moves('stock.xml', 'config/stock.xml', '../stage.properties', 'config/stock.xml');
    moves('concert.xml', 'config/concert.xml', '../src/band/Hall#Hall', '../stock.xml');
    moves('pages/form.eta', 'pages/join.eta', '/pages/join.eta');
  });
});

describe('rename in a Java project', () => {
  const editor = sharedEditor([
    JAVA,
    `
    //- src/main/resources/proxies.xml
    <beans xmlns:tx="http://www.springframework.org/schema/tx">
      <bean id="proxy" class="a.ProxyFactoryBean"><property name="interceptorNames" value="orders,advice"/></bean>
      <tx:advice id="advice" transaction-manager="orders"/>
      <bean class="a.Report"><property name="size" value="#{pool.size + other.pool + 'pool'}"/></bean>
    </beans>
    `,
  ]);
  const { renames, refuses } = renamingIn(editor);
  renames('id="«orders»"', 'sales', '"«orders»,', 'manager="«orders»"');
  renames('id="«advice»"', 'tx', ',«advice»');
  renames('id="«pool»"', 'source', 'ref="«pool»"', '#{«pool».size');
  refuses('id="«pool»"', 'data-source', /expression/);
});
