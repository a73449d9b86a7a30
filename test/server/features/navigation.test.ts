import assert from 'node:assert/strict';
import { DocumentHighlightKind } from 'vscode-languageserver/node';
import type { CodeLens, DocumentHighlight, DocumentLink, DocumentSymbol } from 'vscode-languageserver/node';
import type { InlayHint, Location, SemanticTokens, SymbolInformation } from 'vscode-languageserver/node';
import { GRAPH_REQUEST, type GraphResult } from '../../../server/src/lsp/protocol.js';
import { sharedEditor } from '../../support/completion.js';
import { CONCERT, JAVA, ORCHESTRA, SITE } from '../../support/orchestra.js';
import { askAbout, askAt, assertPlaces, discardEdits } from '../../support/places.js';

const USES_OF_FIDDLE = [
  'snare, «fiddle»',
  '>«fiddle»<',
  '<ref bean="«fiddle»"',
  '<alias name="«fiddle»"',
  'ref="«strad»"',
  'path="«fiddle»',
  '(ref)=«fiddle»',
  'parent=«fiddle»',
];

describe('navigation', () => {
  const editor = sharedEditor([ORCHESTRA, CONCERT, SITE]);
  const leads =
    (method: string, more = {}) =>
    (from: string, ...to: string[]) =>
      it(from, async () => assertPlaces(editor(), await askAt<Location[]>(editor(), method, from, more), to));
  afterEach(() => discardEdits(editor()));

  describe('to the definition of', () => {
    const goes = leads('definition');
    goes('>«fiddle»<', 'id="«fiddle»"');
    goes('ref="«strad»"', 'id="«fiddle»"');
    goes('ref="«boss»"', 'first,«boss»');
    goes('"«snare», fiddle', 'id="«snare»"');
    goes('parent=«fiddle»', 'id="«fiddle»"');
    goes('class="«band.Violin»"', 'class «Violin»');
    goes('"«./src/band/Hall#Hall»"', 'class «Hall»');
    goes('"«seat».row', 'readonly «seat»');
    goes('"seat.«row»', '{ «row» = 0');
    goes('viola.«pitch»', '«pitch» = 440');
    goes('guest.«soloist»', '«setSoloist»');
    goes('path="fiddle.«pitch»', '«pitch» = 440');
    goes('init-method="«tune»', '«tune»(): void');
    goes('factory-method="«shared»', 'static «shared»');
    goes('c:«leader»', '«leader»: Player');
    goes('band.Clef.«Treble»"', 'Bass, «Treble» }');
    goes('Alto, «Bass»<', '«Bass», Treble');
    goes('p:tempo="«90»"', 'class «TempoEditor»');
    goes('${«stage.rows»}', '«stage.rows»=');
    goes(
      'resource="«stock.xml»"',
      '«»<beans xmlns:p="http://www.springframework.org/schema/p" xmlns:c="http://www.springframework.org/schema/c" xmlns:util="http://www.springframework.org/schema/util" xmlns:context="http://www.springframework.org/schema/context">\n  <context',
    );
    goes('/join.html=«join»', 'id="«join»"');
    goes('/home.html=«home»', '«home»(): Model');
    goes('"formView">«form»', '«form».parent');
    goes('form.url=«/pages/form.eta»', "«»<%= bind('signup.email");
    goes("ModelAndView('«welcome»')", '«welcome».class');
    goes("rejectValue('«email»'", "«email» = ''");
    goes("'«taken»')", '«taken»=', '«taken.signup.email»=');
    goes("bind('signup.town.«zip»')", "«zip» = ''");
    goes("bind('«signup».email')", 'id="«join»"');
    goes("message('«greeting»')", '«greeting»=Hello', '«greeting»=Hallo');
    goes('value="«300»"');
  });

  describe('to the type of', () => {
    const goes = leads('typeDefinition');
    goes('>«fiddle»<', 'class «Violin»');
    goes('id="«tuner»"', 'class «Tuner»');
    goes('name="«instrument»"', 'class «Instrument»');
    goes('name="«spares»"', 'class «Instrument»');
    goes('name="«clefs»"', 'enum «Clef»');
    goes('c:«leader»', 'class «Player»');
    goes('p:«pitch»');
  });

  describe('to the uses of', () => {
    const finds = leads('references', { context: { includeDeclaration: false } });
    finds('id="«fiddle»"', ...USES_OF_FIDDLE);
    finds('p:«pitch»', 'p:«pitch»', 'fiddle.«pitch»', 'viola.«pitch»');
    finds('«stage.name»=', 'title="${«stage.name»}', 'title=${«stage.name»}');
    finds('«thanks».parent', '"successView">«thanks»', "('«thanks»')");
    finds('«greeting»=Hallo', "message('«greeting»')");
    finds('«taken.signup.email»=', "'«taken»')");
    finds('class «Drum»', 'id="snare" class="«band.Drum»"', '<bean class="«band.Drum»"');
    finds('«pitch» = 440', 'p:«pitch»', 'fiddle.«pitch»', 'viola.«pitch»');
    finds('«setSoloist»', 'name="«soloist»"', 'guest.«soloist»');
    finds('public «title»', 'c:«title»', 'p:«title»');
    finds('«Bass», Treble', 'Alto, «Bass»<');
    finds("«email» = ''", "rejectValue('«email»'", "bind('signup.«email»')");
    finds('«home»(): Model', '/home.html=«home»');
    finds('«rest»(bars');
  });

  describe('to the uses and declarations of', () => {
    const finds = leads('references', { context: { includeDeclaration: true } });
    finds('"«snare», fiddle', '"«snare», fiddle', 'id="«snare»"');
    finds('init-method="«tune»', 'init-method="«tune»', '«tune»(): void');
  });

  it('highlights a name within its file', async () => {
    const highlights = await askAt<DocumentHighlight[]>(editor(), 'documentHighlight', 'parent="«lead»"');
    const ofKind = (wanted: DocumentHighlightKind) =>
      highlights
        .filter(({ kind }) => kind === wanted)
        .map(({ range }) => ({ uri: editor().uriOf('concert.xml'), range }));
    assertPlaces(editor(), ofKind(DocumentHighlightKind.Read), ['parent="«lead»"', 'ref="«boss»"']);
    assertPlaces(editor(), ofKind(DocumentHighlightKind.Write), ['id="«lead»"', '"«first»,', ',«boss»"']);
  });

  describe('the outline', () => {
    const outline = async (file: string) => {
      const nested = ({ name, children = [], range, selectionRange }: DocumentSymbol): string => {
        assert.ok(name.trim() !== '' && range.start.line <= selectionRange.start.line);
        return children.length > 0 ? `${name}(${children.map(nested).join(' ')})` : name;
      };
      return (await askAbout<DocumentSymbol[]>(editor(), 'documentSymbol', file)).map(nested);
    };

    it('has imports, beans, their parts and aliases in order', async () => {
      assert.deepEqual((await outline('concert.xml')).slice(0, 5), [
        'stock.xml',
        'lead(instrument spares(Drum(pitch)) seat.row clefs soloist)',
        'strad',
        'second(instrument)',
        'hall(leader argument 1)',
      ]);
      assert.deepEqual(await outline('extras.beans.properties'), ['guest(instrument soloist)', 'viola(pitch)']);
    });

    it('names what is half typed', async () => {
      editor().type('concert.xml', '<beans><bean id="a"><property name="');
      assert.deepEqual(await outline('concert.xml'), ['a((unnamed))']);
    });
  });

  it('finds beans, aliases and views by a few letters', async () => {
    const find = async (query: string) =>
      (await editor().request<SymbolInformation[]>('workspace/symbol', { query })).map(({ location }) => location);
    assertPlaces(editor(), await find('FDL'), ['id="«fiddle»"']);
    assertPlaces(editor(), await find('strad'), ['alias="«strad»"']);
    assertPlaces(editor(), await find('welc'), ['«welcome».class']);
  });

  it('links the files that are named', async () => {
    const links = async (file: string) =>
      (await askAbout<DocumentLink[]>(editor(), 'documentLink', file)).map(({ target = '' }) =>
        editor().fileOf(target),
      );
    assert.deepEqual(await links('concert.xml'), ['stock.xml']);
    assert.deepEqual(await links('stock.xml'), ['stage.properties']);
    assert.deepEqual(await links('WEB-INF/views.properties'), ['pages/welcome.eta', 'pages/form.eta']);
    assert.deepEqual(await links('WEB-INF/site-servlet.xml'), ['WEB-INF/texts.properties', 'WEB-INF/views.properties']);
  });

  describe('lenses', () => {
    const lenses = (file: string) => askAbout<CodeLens[]>(editor(), 'codeLens', file);

    it("count and list each bean's usages", async () => {
      const found = await lenses('stock.xml');
      assert.deepEqual(
        found.map(({ command }) => command?.title),
        ['8 usages', '1 usage', '0 usages', '0 usages'],
      );
      assertPlaces(editor(), found[0]?.command?.arguments?.[2], USES_OF_FIDDLE);
    });

    it('lead from a class to its beans', async () => {
      const uri = editor().uriOf('src/band/Player.ts');
      const found = await lenses('src/band/Player.ts');
      assertPlaces(
        editor(),
        found.map(({ range }) => ({ uri, range })),
        ['class «Player»'],
      );
      assertPlaces(editor(), found[0]?.command?.arguments?.[2], [
        'id="«ann»"',
        'id="«lead»"',
        'id="«second»"',
        '«guest».(class)',
      ]);
    });

    it('are not put on a class of which only a constant is used', async () => {
      const found = await lenses('src/band/instruments.ts');
      assert.deepEqual(
        found.map(({ command }) => command?.title),
        ['2 beans', '2 beans'],
      );
    });
  });

  it('colours the names that lead somewhere', async () => {
    const line =
      '<beans><bean id="a" class="band.Score" depends-on="nope"><property name="speed" value="${stage.rows}"/></bean></beans>';
    editor().type('concert.xml', line);
    const { data } = await askAbout<SemanticTokens>(editor(), 'semanticTokens/full', 'concert.xml');
    const legend = editor().capabilities.semanticTokensProvider?.legend;
    const tokens: string[] = [];
    for (let index = 0, at = 0; index < data.length; index += 5) {
      const [, step = 0, length = 0, type = 0, flags = 0] = data.slice(index);
      const modifiers = legend?.tokenModifiers.filter((_, bit) => flags & (1 << bit)) ?? [];
      at += step;
      tokens.push([line.slice(at, at + length), legend?.tokenTypes[type], ...modifiers].join(' '));
    }
    assert.deepEqual(tokens, [
      'a variable declaration',
      'band.Score class',
      'speed property deprecated',
      'stage.rows macro',
    ]);
  });

  describe('inlay hints', () => {
    async function hinted(file: string, lines: string[]) {
      editor().type(file, lines.join('\n'));
      const range = { start: { line: 0, character: 0 }, end: { line: lines.length, character: 0 } };
      const hints = await askAbout<(InlayHint & { label: string })[]>(editor(), 'inlayHint', file, { range });
      return lines.map((text, line) =>
        hints
          .filter(({ position }) => position.line === line)
          .toSorted((a, b) => b.position.character - a.position.character)
          .reduce(
            (all, { position: { character }, label }) => `${all.slice(0, character)}⟨${label}⟩${all.slice(character)}`,
            text,
          ),
      );
    }
    const draws = (title: string, file: string, lines: string[]) =>
      it(title, async () =>
        assert.deepEqual(
          await hinted(
            file,
            lines.map((line) => line.replace(/⟨.*?⟩/g, '')),
          ),
          lines,
        ),
      );

    draws('name the parameters of unnamed arguments, in inner beans too', 'concert.xml', [
      '<beans><bean id="a" abstract="true"><property name="x"><bean class="band.Hall">',
      '<constructor-arg value=⟨seats:⟩"1"/>',
      '<constructor-arg>⟨leader:⟩<bean class="band.Player"/></constructor-arg>',
      '<constructor-arg name="heated" value="true"/>',
      '</bean></property></bean></beans>',
    ]);
    draws('name them in properties files', 'extras.beans.properties', ['a.(class)=band.Score', 'a.$0=⟨title:⟩Air']);
    draws('show what autowiring chose', 'concert.xml', [
      '<beans><bean id="instrument" class="band.Drum"/>',
      '<bean class="band.Player" autowire="byName"/>⟨instrument ← instrument⟩</beans>',
    ]);
  });

  describe('the graph', () => {
    const graph = (file: string, position?: object) =>
      editor().request<GraphResult | null>(GRAPH_REQUEST, { uri: editor().uriOf(file), position });
    const arrows = (found: GraphResult | null) => {
      const nameOf = (wanted: string) => found?.nodes.find(({ id }) => id === wanted)?.name;
      return found?.edges
        .map(({ from, to, label, broken }) => `${nameOf(from)} ${label} ${nameOf(to)}${broken ? '!' : ''}`)
        .toSorted();
    };

    it("has a file's beans, their neighbours and the broken references", async () => {
      editor().type('extras.beans.properties', 'a.(class)=band.Player\na.instrument=*gone\nb.(parent)=snare');
      const found = await graph('extras.beans.properties');
      assert.deepEqual(
        found?.nodes.map(({ name, role }) => `${name} ${role}`),
        ['a focus', 'b focus', 'gone missing', 'snare neighbour'],
      );
      assert.deepEqual(arrows(found), ['a instrument gone!', 'b parent snare']);
      assertPlaces(editor(), found?.nodes.slice(2).map(({ location }) => location) ?? [], ['*«gone»', 'id="«snare»"']);
    });

    it('has both sides of one bean, through mappings too', async () => {
      const found = await graph('WEB-INF/site-servlet.xml', { line: 13, character: 5 });
      assert.equal(found?.title, 'pages');
      assert.deepEqual(arrows(found), ['pages methodNameResolver methods', 'urls mappings pages']);
    });

    it('is null for a file without beans', async () => assert.equal(await graph('stage.properties'), null));
  });
});

describe('navigation in a Java project', () => {
  const editor = sharedEditor(JAVA);

  it('follows beans and placeholders, and starts no compiler', async () => {
    assertPlaces(editor(), await askAt(editor(), 'definition', 'ref="«pool»"'), ['id="«pool»"']);
    assertPlaces(editor(), await askAt(editor(), 'definition', '${«db.url»}'), ['«db.url»=']);
    assertPlaces(editor(), await askAt(editor(), 'definition', '«org.example.Pool»'), []);
    assert.match(JSON.stringify(await askAt(editor(), 'hover', 'ref="«pool»"')), /Class: `org.example.Pool`/);
    assert.equal(editor().service.isCompilerRunning, false);
  });
});
