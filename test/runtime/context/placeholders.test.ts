import assert from 'node:assert/strict';
import path from 'node:path';
import { editors, PlaceholderError, PropertyPlaceholderConfigurer, type Editor } from '../../../runtime/src/index.js';
import { folderOf, layout, start } from './support.js';

const configurer = (settings, name = 'configurer') => ({
  name,
  role: 'placeholders',
  create: () => Object.assign(new PropertyPlaceholderConfigurer(), settings),
});
const valueOf = (text, editor: Editor<unknown> = editors.string) => ({
  name: 'value',
  create: (wiring) => wiring.value('port', text, editor),
});

describe('placeholders', () => {
  const root = folderOf({
    'a.properties': 'given=file\nbeanlens.test-key=file\nshared=a\nonly=${shared}!\npath=file',
    'src/b.properties': 'shared=b',
    'b.yml': 'db:\n  port: five',
    '.env': 'DB_PORT="5"',
    'bad.json': '{\n  a }',
  });
  before(() => (process.env.BEANLENS_TEST_KEY = 'environment'));
  after(() => delete process.env.BEANLENS_TEST_KEY);
  const resolve = async (text, ...configurers) =>
    (await start([valueOf(text), ...configurers], { root, properties: { given: 'option' } })).getBean('value');

  it('come from the options, the environment, the files, then the default', async () => {
    const text = '${given} ${beanlens.test-key} ${only} ${path} ${absent:default}';
    const files = configurer({ locations: ['a.properties', 'classpath:b.properties'] });
    assert.equal(await resolve(text, files), 'option environment b! file default');
  });

  it('come from the first configurer by order, and from files before inline values', async () => {
    const settings = { location: 'a.properties', properties: { shared: 'inline' } };
    assert.equal(await resolve('${shared}', configurer(settings)), 'a');
    assert.equal(await resolve('${shared}', configurer({ ...settings, localOverride: true })), 'inline');
    const first = configurer({ location: 'src/b.properties', order: 1 }, 'first');
    assert.equal(await resolve('${shared}', configurer(settings), first), 'b');
  });

  it('come from a configurer that does not extend ours', async () => {
    const own = { name: 'own', role: 'placeholders', create: () => ({ location: 'a.properties' }) };
    assert.equal(await resolve('${shared}', own), 'a');
  });

  it('are inherited from the parent', async () => {
    const parent = await start([configurer({ location: 'a.properties' })], { root, properties: { given: 'above' } });
    const child = await start([valueOf('${given} ${only}'), configurer({ properties: { shared: 'own' } })], { parent });
    assert.equal(child.getBean('value'), 'above own!');
    assert(child.environment.propertyNames().includes('only'));
  });

  it('fail the start, naming the bean and the property', async () => {
    await assert.rejects(start([valueOf('${port:x}', editors.number)]), /'value'.*at 'port': "x" is not a number/);
    await assert.rejects(resolve('${toString}'), (error: Error) => error.cause instanceof PlaceholderError);
    await assert.rejects(resolve('', configurer({ location: 'gone' })), /'configurer'.*no file 'gone'/);
  });

  it('say where a refused value came from', async () => {
    const files = configurer({ locations: ['a.properties', 'b.yml'], properties: { inline: 'x' } });
    const origins = {
      '${given}': "${given} comes from the 'properties' option",
      '${beanlens.test-key}': '${beanlens.test-key} comes from the environment variable BEANLENS_TEST_KEY',
      '${db.port}': '${db.port} comes from b.yml:2',
      '${only}': '${only} comes from a.properties:4; ${shared} comes from a.properties:3',
      '${inline}': '${inline} comes from beans.xml:2',
      '${absent:x}': '${absent} comes from its default',
    };
    for (const [text, origin] of Object.entries(origins)) {
      const started = start([valueOf(text, editors.number), files], { root, properties: { given: 'option' } });
      await assert.rejects(started, ({ message }) => message.endsWith(`is not a number (${origin})`));
    }
    await assert.rejects(resolve('', configurer({ location: 'bad.json' })), /bad\.json:2: This is not valid JSON/);
  });

  it('are looked up in a .env file as in the environment', async () => {
    assert.equal(await resolve('${db.port} ${DB_PORT}', configurer({ locations: ['b.yml', '.env'] })), '5 5');
    assert.equal(await resolve('${db.port}', configurer({ locations: ['.env', 'b.yml'] })), 'five');
  });

  it('follow the syntax of each configurer', async () => {
    const properties = { a: '1', 'b:c': '2' };
    const at = configurer({ properties, placeholderPrefix: '@', placeholderSuffix: '@' }, 'at');
    assert.equal(await resolve('@a@ ${a}', at), '1 ${a}');
    assert.equal(await resolve('@a@ ${a}', at, configurer({ properties: { a: 'other' } })), '1 other');
    assert.equal(await resolve('${x?a:b} ${b:c}', configurer({ properties, valueSeparator: '?' })), 'a:b 2');
    assert.equal(await resolve('\\${a} ${b:c}', configurer({ properties })), '\\1 2');
    assert.equal(await resolve('\\${a} ${b\\:c}', configurer({ properties, escapeCharacter: '\\' })), '${a} 2');
  });

  it('ask the environment first, last or never', async () => {
    const text = '${beanlens.test-key:none}';
    const both = (settings) =>
      Promise.all([{ location: 'a.properties' }, {}].map((own) => resolve(text, configurer({ ...own, ...settings }))));
    assert.deepEqual(await both({ systemPropertiesMode: 2 }), ['environment', 'environment']);
    assert.deepEqual(await both({ systemPropertiesModeName: 'SYSTEM_PROPERTIES_MODE_FALLBACK' }), [
      'file',
      'environment',
    ]);
    assert.deepEqual(await both({ systemPropertiesMode: 0 }), ['file', 'none']);
    assert.deepEqual(await both({ searchSystemEnvironment: false }), ['file', 'none']);
  });

  it('may be trimmed, and stand for null where null fits', async () => {
    const settings = configurer({ properties: { a: ' - ' }, trimValues: true, nullValue: '-' });
    const nullable = { name: 'value', create: (wiring) => wiring.valueOrNull('port', '${a}', editors.number) };
    assert.equal((await start([nullable, settings])).getBean('value'), null);
    await assert.rejects(resolve('${a}', settings), /at 'port': this is the null value/);
  });

  it('may be told to tolerate what is missing', async () => {
    const lenient = configurer({ location: 'x', ignoreResourceNotFound: true, ignoreUnresolvablePlaceholders: true });
    assert.equal(await resolve('${absent} ${given}', lenient), '${absent} option');
  });

  it('in a class name must have the value that was compiled', async () => {
    const fixedNames = [{ text: '${impl:a.A}', value: 'a.A', file: 'beans.xml', line: 4 }];
    await start([], {}, { fixedNames });
    await assert.rejects(start([], { properties: { impl: 'a.B' } }, { fixedNames }), /beans.xml:4.*'a.A'.*'a.B'/);
  });
});

describe('resources', () => {
  const files = ['web/WEB-INF/beans.xml', 'web/page.eta', 'src/a.txt', 'src/deep/er/b.txt', 'web/WEB-INF/a.txt'];
  const root = folderOf(Object.fromEntries(files.map((name) => [name, ''])));
  const at = (...names) => names.map((name) => path.join(root, name));

  it('are found in an installed package, after the class path', async () => {
    const app = folderOf({
      'node_modules/@acme/core/a.txt': '',
      'node_modules/own/a.txt': '',
      'app/src/own/a.txt': '',
    });
    const { resources } = await start([], { root: path.join(app, 'app') });
    assert.deepEqual(
      ['@acme/core/*.txt', 'own/a.txt', '**/core/a.txt'].map((name) => resources.resolveAll(`classpath:${name}`)),
      [[path.join(app, 'node_modules/@acme/core/a.txt')], [path.join(app, 'app/src/own/a.txt')], []],
    );
  });

  it('are found from a module that was built into another folder', async () => {
    const module = path.join(root, 'out/deep/src/beans.generated.js');
    const moved = { ...layout, module, project: '..', file: 'web/WEB-INF/beans.xml' };
    const { resources } = await start([], {}, { layout: moved });
    assert.deepEqual(
      ['/page.eta', 'gone.txt', 'classpath:/deep/er/b.txt', 'file:src/a.txt'].map((name) => resources.resolve(name)),
      at('web/page.eta', 'web/WEB-INF/gone.txt', 'src/deep/er/b.txt', 'src/a.txt'),
    );
    assert.deepEqual(resources.resolveAll('classpath:a.txt'), at('web/WEB-INF/a.txt'));
    assert.deepEqual(
      resources.resolveAll('classpath*:**/?.txt'),
      at('web/WEB-INF/a.txt', 'src/a.txt', 'src/deep/er/b.txt'),
    );
  });
});
