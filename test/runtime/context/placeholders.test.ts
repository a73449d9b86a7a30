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
