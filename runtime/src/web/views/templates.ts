/** Renders Eta templates. Eta is loaded for the first one. */
import type { Eta } from 'eta';
import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import type { ApplicationContext } from '../../context/application-context.js';
import { decodeText } from '../../formats/decode.js';
import type { WebRequest } from '../http.js';
import type { Model } from '../model-and-view.js';
import { templateHelpers } from './template-helpers.js';

const HELPERS_KEY = '~helpers';
const engines = new WeakMap<ApplicationContext, Map<string, Promise<Eta>>>();

export function isInside(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return path !== '' && path.split(sep, 1)[0] !== '..' && !isAbsolute(path);
}

async function createEngine(views: string, cache: boolean): Promise<Eta> {
  const { Eta } = await import('eta');
  const engine = new Eta({
    views,
    cache,
    cacheFilepaths: false,
    // Names the template and line in errors, and gives the template a block in which it may shadow a helper.
    debug: true,
    functionHeader: `var { bind, message, link, locale } = it['${HELPERS_KEY}'];`,
    autoEscape: true,
    autoFilter: true,
    // oxlint-disable-next-line typescript/no-base-to-string -- a template may print anything
    filterFunction: (value: unknown) => String(value ?? ''),
  });
  engine.readFile = (file: string): string => decodeText(readFileSync(file));
  return engine;
}

function engineFor(context: ApplicationContext, folder: string, cache: boolean): Promise<Eta> {
  const own = engines.get(context) ?? new Map<string, Promise<Eta>>();
  const key = `${cache}:${folder}`;
  const engine = own.get(key) ?? createEngine(folder, cache);
  engines.set(context, own.set(key, engine));
  return engine;
}

export interface Template {
  readonly file: string;
  /** Eta keeps includes and layouts inside it. For a template that lies elsewhere, its own folder takes that part. */
  readonly webRoot: string;
  readonly cache: boolean;
}

export async function renderTemplate(
  { file, webRoot, cache }: Template,
  model: Model,
  request: WebRequest,
): Promise<string> {
  const folder = isInside(webRoot, file) ? webRoot : dirname(file);
  const engine = await engineFor(request.context, folder, cache);
  const helpers = templateHelpers(model, request);
  return engine.render(`./${relative(folder, file)}`, { ...helpers, request, ...model, [HELPERS_KEY]: helpers });
}
