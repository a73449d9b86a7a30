import assert from 'node:assert/strict';
import express from 'express';
import {
  AcceptHeaderLocaleResolver,
  BeanNameUrlHandlerMapping,
  HttpError,
  InternalResourceViewResolver,
  ModelAndView,
  SimpleMappingExceptionResolver,
  SimpleUrlHandlerMapping,
  UrlHandlerMapping,
  type HandlerInterceptor,
} from '../../../runtime/src/index.js';
import { configured, controller, saying, useSites } from './site.js';

const echo = controller((request, response) => void response.end(request.parameters.toString()));
const throwing = (error: Error) => controller(() => Promise.reject(error));

describe('the dispatcher', () => {
  const serve = useSites();

  it('maps URLs to bean names when there is no mapping', async () => {
    const site = await serve({ beans: { '/café': saying('coffee'), tea: saying('tea') } });
    assert.equal((await site.get('/caf%C3%A9?x=1')).text, 'coffee');
    assert.equal((await site.get('/tea')).status, 404);
    assert.equal((await site.get('/%E0%A4%A')).status, 400);
    assert.deepEqual(site.logged, []);
  });

  it('prefers an exact URL, then the most specific pattern, then the default', async () => {
    const mappings = {
      '*': 'other',
      '/a/**': 'deep',
      '/a/*.html': 'page',
      'a/b.html': 'exact',
      '/**/x/*': 'inner',
      '/a/?.html': 'one',
    };
    const site = await serve({
      parentBeans: Object.fromEntries(Object.values(mappings).map((name) => [name, saying(name)])),
      beans: { urls: configured(new SimpleUrlHandlerMapping(), { mappings }) },
    });
    const answers = await Promise.all(
      ['/a/b.html', '/a/c.html', '/a/cc.html', '/a/b/c.html', '/a', '/p/q/x/y', '/b/c'].map((url) => site.get(url)),
    );
    assert.deepEqual(
      answers.map(({ text }) => text),
      ['exact', 'one', 'page', 'deep', 'deep', 'inner', 'other'],
    );
  });

  it('asks mappings by their order', async () => {
    const urls = configured(new UrlHandlerMapping(), { order: 1, urlMap: { '/a': saying('first') } });
    const site = await serve({
      beans: { names: new BeanNameUrlHandlerMapping(), urls, '/a': saying('a'), '/b': saying('b') },
    });
    assert.deepEqual([(await site.get('/a')).text, (await site.get('/b')).text], ['first', 'b']);
  });

  it('runs interceptors around the controller, and unwinds those that let the request pass', async () => {
    const calls: string[] = [];
    const tracing = (name: string): HandlerInterceptor => ({
      async preHandle({ query }, response) {
        calls.push(`pre ${name}`);
        if (query.get('stop') === name) response.statusCode = 403;
        return query.get('stop') !== name;
      },
      postHandle: () => void calls.push(`post ${name}`),
      afterCompletion: (_request, _response, error) => void calls.push(`after ${name}${error ? ' failure' : ''}`),
    });
    const urlMap = { '/ok': echo, '/bad': throwing(new Error()) };
    const site = await serve({
      beans: { urls: configured(new UrlHandlerMapping(), { urlMap, interceptors: [tracing('a'), tracing('b')] }) },
    });
    const trace = async (url: string) => `${(await site.get(url)).status}: ${calls.splice(0).join(', ')}`;
    assert.equal(await trace('/ok'), '200: pre a, pre b, post b, post a, after b, after a');
    assert.equal(await trace('/ok?stop=b'), '403: pre a, pre b, after a');
    assert.equal(await trace('/bad'), '500: pre a, pre b, after b failure, after a failure');
  });

  it('answers 413, 400 and 415 for a body that is too large, malformed or in another encoding', async () => {
    const site = await serve({ beans: { '/': echo }, options: { maxBodyBytes: 100, maxFields: 3 } });
    const statusOf = async (...body: [RequestInit['body'], string?]) => (await site.post('/', ...body)).status;
    assert.equal((await site.post('/?a=1', 'b=%C3%A9+x')).text, 'a=1&b=%C3%A9+x');
    assert.equal(await statusOf('a'.repeat(2_000_000)), 413);
    assert.equal(await statusOf(new Blob(['a'.repeat(101)]).stream()), 413);
    assert.equal(await statusOf('a&b&c&d'), 413);
    assert.equal(await statusOf('{"a":[1,2,3]}', 'application/json'), 413);
    assert.equal(await statusOf('a=%zz'), 400);
    assert.equal(await statusOf(new Uint8Array([97, 61, 255])), 400);
    assert.equal(await statusOf('{"a":', 'application/json'), 400);
    assert.equal(await statusOf('{}', 'application/json; charset=utf-16'), 415);
    assert.deepEqual(site.logged, []);
  });

  it("logs a controller's error and tells the visitor nothing of it", async () => {
    const error = new Error('the password is hunter2');
    const site = await serve({ beans: { '/': throwing(error), '/gone': throwing(new HttpError(410, 'Sold out')) } });
    const [failed, gone] = [await site.get('/'), await site.get('/gone')];
    assert.deepEqual(
      [failed.status, failed.text, gone.status, gone.text],
      [500, 'Internal Server Error', 410, 'Sold out'],
    );
    assert.deepEqual(site.logged, [error]);
  });

  it('breaks off a response that fails half-way', async () => {
    const half = controller((_, response) => {
      response.write('half');
      throw new Error('late');
    });
    await assert.rejects((await serve({ beans: { '/': half } })).get('/'));
  });

  it('shows error pages through an exception resolver', async () => {
    const site = await serve({
      files: { 'range.eta': 'range <%= it.status %>', 'error.eta': 'error <%= it.status %>' },
      beans: {
        views: configured(new InternalResourceViewResolver(), { prefix: '/', suffix: '.eta' }),
        errors: configured(new SimpleMappingExceptionResolver(), {
          exceptionMappings: { RangeError: 'range' },
          defaultErrorView: 'error',
        }),
        '/range': throwing(new (class TooFar extends RangeError {})()),
      },
    });
    const [range, missing] = [await site.get('/range'), await site.get('/missing')];
    assert.deepEqual([range.status, range.text, missing.status, missing.text], [500, 'range 500', 404, 'error 404']);
    assert.equal(site.logged.length, 1);
  });

  it('forwards to another URL, but not for ever', async () => {
    const to = (url: string) => controller(() => new ModelAndView(`forward:${url}`));
    const site = await serve({ beans: { '/a': to('/b?x=1'), '/b': echo, '/loop': to('/loop') } });
    assert.equal((await site.get('/a?y=2')).text, 'x=1&y=2');
    assert.equal((await site.get('/loop')).status, 500);
    assert.match(String(site.logged[0]), /More than 10 forwards/);
  });

  it('picks the best supported language', async () => {
    const supportedLocales = ['en-GB', 'fr'].map((tag) => new Intl.Locale(tag));
    const site = await serve({
      beans: {
        locales: configured(new AcceptHeaderLocaleResolver(), { supportedLocales }),
        '/': controller(({ locale }, response) => void response.end(locale.baseName)),
      },
    });
    const answers = await Promise.all(
      ['de, en;q=0.5, fr-CA;q=0.8', 'fr;q=0', '*, ../x;q=z'].map((header) => site.get('/', header)),
    );
    assert.deepEqual(
      answers.map(({ text }) => text),
      ['fr', 'en-GB', 'en-GB'],
    );
    assert.equal(answers[0]?.headers.get('vary'), 'Accept-Language');
  });

  it('is Express middleware: mounted, after a body parser, and passing on what it does not map', async () => {
    const site = await serve({
      beans: {
        '/echo': echo,
        '/away': controller(() => new ModelAndView('redirect:/echo')),
        '/bad': throwing(new Error('secret')),
      },
      mount: (dispatcher) =>
        express()
          .use(express.urlencoded())
          .use('/shop', dispatcher)
          .use(express.json(), (request, response) => void response.send(`next ${request.body.a}`)),
    });
    assert.equal((await site.post('/shop/echo', 'a=1&a=2')).text, 'a=1&a=2');
    assert.equal((await site.post('/shop/echo', '{"a":1}', 'application/json')).text, 'a=1');
    assert.equal((await site.post('/shop/else', '{"a":1}', 'application/json')).text, 'next 1');
    assert.equal((await site.get('/shop/away')).headers.get('location'), '/shop/echo');
    assert.equal((await site.get('/shop/bad')).text, 'Internal Server Error');
  });
});
