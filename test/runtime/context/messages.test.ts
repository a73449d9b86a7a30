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
      'broken={0, choice, 0#none}',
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
