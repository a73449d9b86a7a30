/** Serves a context made of ready objects over real HTTP, from a temporary web root. */
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import {
  createDispatcher,
  startContext,
  type BeanDefinition,
  type Configuration,
  type Controller,
  type Dispatcher,
  type DispatcherOptions,
} from '../../../runtime/src/index.js';

type Beans = Record<string, object>;

interface Site {
  beans: Beans;
  parentBeans?: Beans;
  /** Relative to the web root. */
  files?: Record<string, string>;
  /** The bundle `views`, by locale. */
  views?: Record<string, Beans>;
  types?: Configuration['types'];
  options?: DispatcherOptions;
  mount?: (dispatcher: Dispatcher) => RequestListener;
}

export const configured = <T extends object>(bean: T, properties: Partial<T>) => Object.assign(bean, properties);

export const controller = (handleRequest: Controller['handleRequest']): Controller => ({ handleRequest });

export const saying = (text: string) => controller((_, response) => void response.end(text));

const definitions = (beans: Beans = {}): BeanDefinition[] =>
  Object.entries(beans).map(([name, bean]) => ({ name, file: 'web/WEB-INF/beans.xml', line: 1, create: () => bean }));

/** Call it in a `describe`: what it serves is stopped after each test. */
export function useSites() {
  const cleanUps: (() => unknown)[] = [];
  afterEach(async () => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  });

  return async ({ beans, parentBeans, files = {}, views, types = {}, options, mount }: Site) => {
    const root = mkdtempSync(path.join(tmpdir(), 'beanlens-web-'));
    cleanUps.push(() => rmSync(root, { recursive: true }));
    for (const [name, text] of Object.entries(files)) {
      const file = path.join(root, 'web', name);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
    const layout = {
      module: import.meta.url,
      project: '.',
      file: 'web/WEB-INF/beans.xml',
      classpath: [],
    };
    const parent = await startContext<Record<string, unknown>>({ layout, beans: definitions(parentBeans) }, { root });
    const locales = Object.entries(views ?? {}).map(([locale, beans]) => [locale, definitions(beans)]);
    const bundles: Configuration['views'] = views ? { views: Object.fromEntries(locales) } : {};
    const context = await startContext<Record<string, unknown>>(
      { layout, types, views: bundles, beans: definitions(beans) },
      { root, parent },
    );
    cleanUps.push(
      () => parent.close(),
      () => context.close(),
    );

    const logged: unknown[] = [];
    const dispatcher = createDispatcher(context, { onError: (error) => logged.push(error), ...options });
    const server = createServer(mount?.(dispatcher) ?? dispatcher).listen(0, '127.0.0.1');
    await once(server, 'listening');
    cleanUps.push(() => server.close().closeAllConnections());
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

    async function send(url: string, init: RequestInit = {}) {
      const response = await fetch(origin + url, { redirect: 'manual', ...init });
      return { status: response.status, headers: response.headers, text: await response.text() };
    }
    return {
      root,
      logged,
      send,
      get: (url: string, language = 'en') => send(url, { headers: { 'accept-language': language } }),
      post: (url: string, body: RequestInit['body'], type = 'application/x-www-form-urlencoded') =>
        send(url, { method: 'POST', body, duplex: 'half', headers: { 'content-type': type, 'accept-language': 'en' } }),
    };
  };
}
