import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  InternalResourceView,
  InternalResourceViewResolver,
  ModelAndView,
  ResourceBundleMessageSource,
  ResourceBundleViewResolver,
} from '../../../runtime/src/index.js';
import { configured, controller, useSites } from './site.js';

const showing = controller(({ query }) => new ModelAndView(query.get('view') ?? '', { text: query.get('text') }));
const templates = (properties = {}) =>
  configured(new InternalResourceViewResolver(), { prefix: '/pages/', suffix: '.eta', ...properties });

describe('views', () => {
  const serve = useSites();

  it('come from a bundle by locale, with static attributes, and then from the next resolver', async () => {
    const view = (url: string) =>
      configured(new InternalResourceView(url), { attributesCSV: 'title={Hi},text=[static]' });
    const site = await serve({
      files: { 'a.eta': '<%= it.title %> <%= it.text %>', 'WEB-INF/b.eta': 'Salut', 'pages/other.eta': 'other' },
      views: { '': { home: view('/a.eta') }, fr: { home: view('b.eta') } },
      parentBeans: { templates: templates() },
      beans: { bundle: new ResourceBundleViewResolver(), '/': showing },
    });
    const home = await site.get('/?view=home&text=you');
    assert.deepEqual([home.text, home.headers.get('content-type')], ['Hi you', 'text/html; charset=utf-8']);
    assert.equal((await site.get('/?view=home', 'fr-CA')).text, 'Salut');
    assert.equal((await site.get('/?view=other')).text, 'other');
    assert.equal((await site.get('/?view=bundle')).status, 500);
    assert.match(String(site.logged[0]), /No view resolver has a view named 'bundle'/);
  });

  it('come from prefix and suffix by locale', async () => {
    const files = { 'pages/a.eta': 'base', 'pages/a_fr.eta': 'fr', 'pages/a_fr_CA.eta': 'CA' };
    const site = await serve({ files, beans: { templates: templates(), '/': showing } });
    const answers = await Promise.all(['de', 'fr-BE', 'fr-CA'].map((language) => site.get('/?view=a', language)));
    assert.deepEqual(
      answers.map(({ text }) => text),
      ['base', 'fr', 'CA'],
    );
  });

  it('escape what they print, in layouts and messages too', async () => {
    const site = await serve({
      files: {
        'pages/a.eta': "<% layout('./frame'); const link = 1 %><%= it.text %>|<%= it.absent %>|<%~ '<br>' %>",
        'pages/frame.eta': "<%= locale %> <%= message('hello', it.text) %> <%~ it.body %>",
        'WEB-INF/messages.properties': 'hello=Hello {0}',
        'WEB-INF/messages_fr.properties': 'hello=Salut {0}',
      },
      parentBeans: { messageSource: configured(new ResourceBundleMessageSource(), { basename: 'messages' }) },
      beans: { templates: templates(), '/': showing },
    });
    assert.equal((await site.get('/?view=a&text=<b>"', 'fr')).text, 'fr Salut &lt;b&gt;&quot; &lt;b&gt;&quot;||<br>');
  });

  it('log the file and line of a fault, and send no part of the page', async () => {
    const site = await serve({
      files: { 'pages/a.eta': 'one\n<%= it.a.b %>' },
      beans: { templates: templates(), '/': showing },
    });
    assert.equal((await site.get('/?view=a')).text, 'Internal Server Error');
    assert.match(String(site.logged[0]), /a\.eta:2/);
  });

  it('are read anew when the cache is off', async () => {
    const site = await serve({
      files: { 'pages/a.eta': 'old' },
      beans: { templates: templates({ cache: false }), '/': showing },
    });
    assert.equal((await site.get('/?view=a')).text, 'old');
    writeFileSync(path.join(site.root, 'web/pages/a.eta'), 'new');
    assert.equal((await site.get('/?view=a')).text, 'new');
  });

  it('cannot be chosen outside the web root, by name, by url or by include', async () => {
    const site = await serve({
      files: { '../secret.eta': 'secret', 'WEB-INF/a.eta': '<%~ include(it.text) %>' },
      beans: {
        templates: templates({ prefix: '' }),
        '/': showing,
        '/url': controller(({ query }) => ModelAndView.of(new InternalResourceView(query.get('view') ?? ''))),
      },
    });
    const names = [
      '../../secret',
      '/../secret',
      '..\\..\\secret',
      `file:${site.root}/secret`,
      'classpath:../../secret',
      '\0',
    ];
    for (const name of names.map(encodeURIComponent)) {
      for (const url of [`/?view=${name}`, `/url?view=${name}.eta`, `/?view=a&text=${name}`]) {
        assert.equal((await site.get(url)).text, 'Internal Server Error', url);
      }
    }
  });

  it('redirect with the plain values of the model as the query', async () => {
    const away = controller(() => new ModelAndView('redirect:/café\r\n?a=1#top', { id: 7, text: 'a&b', object: {} }));
    const site = await serve({ beans: { '/': away } });
    const [got, posted] = [await site.get('/'), await site.post('/', '')];
    assert.deepEqual([got.status, posted.status], [302, 303]);
    assert.equal(got.headers.get('location'), '/caf%C3%A9%0D%0A?a=1&id=7&text=a%26b#top');
  });
});
