import assert from 'node:assert/strict';
import type { MarkupContent, Range } from 'vscode-languageserver/node';
import { sharedEditor } from '../../support/completion.js';
import { CONCERT, ORCHESTRA, SITE } from '../../support/orchestra.js';
import { allShown, askAt, assertPlaces, discardEdits, locate } from '../../support/places.js';

describe('hover', () => {
  const editor = sharedEditor([ORCHESTRA, CONCERT, SITE]);
  const hover = (quote: string) => askAt<{ contents: MarkupContent; range: Range } | null>(editor(), 'hover', quote);
  const shows = (quote: string, ...parts: string[]) =>
    it(`over ${quote}`, async () => {
      // Just inside, as a neighbour may end where it starts.
      const found = await hover(quote.replace(/«(.)/, '$1«'));
      assert.ok(found);
      for (const part of parts) assert.ok(found.contents.value.includes(part), `${part} in\n${found.contents.value}`);
      assertPlaces(editor(), [{ uri: editor().uriOf(locate(editor(), quote).file), range: found.range }], [quote]);
    });
  afterEach(() => discardEdits(editor()));

  it('has a fixture without faults', async () => assert.deepEqual(await allShown(editor()), ['deprecated «speed»']));

  shows('p:«pitch»', 'pitch: number', 'Hertz of the `A`', 'Declared in: `Instrument`', 'Editor: `built-in number`');
  shows('viola.«pitch»', 'pitch: number');
  shows('name="«soloist»"', 'soloist: boolean', 'Set through: `setSoloist()`');
  shows('"«seat».row', 'readonly seat: Seat');
  shows('p:«tempo»', 'tempo?: Tempo', 'Editor: `TempoEditor`');
  shows('p:«speed»', 'Deprecated. Use tempo.');
  shows('id="«second»"', 'second: Player', 'Scope: `prototype`', 'File: `concert.xml`', 'soloist = yes', 'seat.row = ');
  shows('parent="«lead»"', 'Class: `band.Player`', 'Also named: `first, boss`', 'Sits at the \\*front\\*.');
  shows('instrument-ref="«strad»"', 'fiddle: Violin', 'File: `stock.xml`');
  shows('class="«band.Violin»"', 'class Violin', 'Four strings and a bow.', 'src/band/instruments.ts');
  shows('"«./src/band/Hall#Hall»"', 'new Hall(seats: number, leader: Player, heated?: boolean)');
  shows('factory-method="«shared»"', 'shared(): Tuner');
  shows('c:«leader»', '(parameter) leader: Player');
  shows('Alto, «Bass»<', 'Type: `Clef`', 'one of Alto, Bass, Treble');
  shows('${«stage.rows»}', 'stage.rows=12', 'File: `stage.properties`');
  shows('title=${«stage.name»}', 'stage.name=Main');
  shows('<«alias» name', 'a further name');
  shows('«init-method»=', 'once the properties are set');
  shows('guest.«(class)»', 'The class of this bean.');
  shows('guest.instrument«(ref)»', 'name of a bean');
  shows("message('«greeting»')", 'greeting=Hello', 'greeting=Hallo');
  shows("ModelAndView('«welcome»')", 'InternalResourceView', 'views.properties');
  shows("bind('signup.town.«zip»')", 'zip: string');

  it("shows a doc comment's links and markup as text", async () => {
    const value = (await hover('p:«tempo»'))?.contents.value ?? '';
    assert.ok(value.includes(String.raw`See \[this\](command:quit), \<b\>now\</b\> \!\[x\](http\://example`), value);
  });

  it('keeps a value with backticks inside its code block', async () => {
    editor().type('stage.properties', 'stage.rows=1\\n```\\n[x](command:quit)');
    assert.match((await hover('${«stage.rows»}'))?.contents.value ?? '', /^````properties\n[^]*quit\)\n````\n/);
  });

  it('says nothing over white space, plain code or a comment', async () => {
    assert.equal(await hover('«export» class Violin'), null);
    assert.equal(await hover('Sits «at»'), null);
  });
});
