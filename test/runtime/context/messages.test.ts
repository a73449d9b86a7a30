import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { NoSuchMessageError, ResourceBundleMessageSource } from '../../../runtime/src/index.js';
import { folderOf, start } from './support.js';

describe('ResourceBundleMessageSource', () => {
  const root = folderOf({
    'messages.properties': [
      'hello=Hello, <b>{0}</b>',
      'bye=Bye',
      "plain=It's {free}",
      'seats={0, plural, one {# seat} other {# seats}} for {1, number}',
      'broken={0, choice, none}',
      "sacks={1}: {0,choice,-1#owed|0#no sacks|1#it's one|1<{0,number} of {1}''''s|9000#a '|' {2,choice,0#x|1#y}|}.",
      'nested={0, plural, one {# {1,choice,0#cold|20<warm} day} other {# days}} {2}',
    ].join('\n'),
    'messages_fr.properties': Buffer.from("hello=L''été, {0}\nbye=Salut", 'latin1'),
    'messages_fr_CA.properties': 'bye=Bonjour',
    'messagesOld.properties': 'bye=Wrong',
    'src/i18n/own.properties': 'bye=Own',
  });
  const withSource = (settings, options = {}) =>
    start([{ name: 'messageSource', create: () => Object.assign(new ResourceBundleMessageSource(), settings) }], {
      root,
      ...options,
    });

  it('falls back key by key, from region to language to the base', async () => {
    const context = await withSource({ basename: 'messages' });
    const inCanada = (code) => context.getMessage(code, ['Ann'], 'fr_CA');
    assert.deepEqual(['bye', 'hello'].map(inCanada), ['Bonjour', "L'été, Ann"]);
    assert.equal(context.getMessage('bye', [], new Intl.Locale('de')), 'Bye');
  });

  it('formats for the locale, and leaves markup and messages without arguments alone', async () => {
    const context = await withSource({ basename: 'messages' });
    assert.equal(context.getMessage('seats', [1, 1234.5], 'de'), '1 seat for 1.234,5');
    assert.equal(context.getMessage('hello', ['{1}'], 'en'), 'Hello, <b>{1}</b>');
    assert.equal(context.getMessage('hello', [null], 'en'), 'Hello, <b>null</b>');
    assert.equal(context.getMessage('plain'), "It's {free}");
    assert.throws(() => context.getMessage('broken', [0], 'en'), /Cannot format the message 'broken'/);
  });

  it("chooses a branch as Java's choice does", async () => {
    const context = await withSource({ basename: 'messages' });
    assert.deepEqual(
      [-5, 0, 0.5, 1, 1200, 9000].map((count) => context.getMessage('sacks', [count, 'Ann', 1], 'en')),
      ['Ann: owed.', 'Ann: no sacks.', 'Ann: no sacks.', "Ann: it's one.", "Ann: 1,200 of Ann's.", 'Ann: a | y.'],
    );
    assert.deepEqual(
      [[1, 20, false], [1, 21], [1]].map((args) => context.getMessage('nested', args, 'en')),
      ['1 cold day false', '1 warm day {2}', '1 {1} day {2}'],
    );
  });

  it("asks the parent context's source before it gives up", async () => {
    const parent = await withSource({ basename: 'messages' });
    const child = await withSource({ basenames: ['i18n.own'], useCodeAsDefaultMessage: true }, { parent });
    assert.deepEqual(
      ['bye', 'plain', 'gone'].map((code) => child.getMessage(code)),
      ['Own', "It's {free}", 'gone'],
    );
    assert.equal(child.findMessage('gone'), undefined);
    assert.throws(() => parent.getMessage('gone'), NoSuchMessageError);
  });

  it('fails the start when a bundle has no file', async () => {
    await assert.rejects(withSource({ basename: 'gone' }), /'messageSource'.*no message bundle 'gone'/);
  });

  it('reads the files again after cacheSeconds', async () => {
    const folder = folderOf({ 'm.properties': 'a=old' });
    const [kept, fresh] = await Promise.all(
      [-1, 0].map((cacheSeconds) => withSource({ basename: 'm', cacheSeconds }, { root: folder })),
    );
    writeFileSync(path.join(folder, 'm.properties'), 'a=new');
    assert.deepEqual([kept.getMessage('a'), fresh.getMessage('a')], ['old', 'new']);
  });
});
