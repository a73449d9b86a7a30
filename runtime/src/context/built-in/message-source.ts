import { createRequire } from 'node:module';
import path from 'node:path';
import type { MessageCode } from '../../markers.js';
import { formatMessage, parseMessage, type Icu, type Message } from '../../messages/message.js';
import type { LocaleLike, MessageSource, ResourceLoader } from '../application-context.js';
import { messageOf, NoSuchMessageError } from '../errors.js';
import { bundleSuffixes, toLocale } from '../locales.js';
import { readProperties, workingFolderLoader } from '../resources.js';

/** The messages of each file, by its locale suffix. */
type Bundle = ReadonlyMap<string, ReadonlyMap<string, string>>;

/** Visitors choose locales, so the cache of formats needs a bound. */
const MAX_FORMATS = 2000;

/** The library is loaded at first need, which spares every start that formats no message. */
const load: (name: 'intl-messageformat') => { IntlMessageFormat: Icu } = createRequire(import.meta.url);

/** Reads messages from `.properties` files, one for each locale, and formats them as ICU messages that may have a `choice`. */
export class ResourceBundleMessageSource implements MessageSource {
  /** A bundle's name, without locale and extension: `messages`, `i18n.errors`, `/WEB-INF/messages`. */
  basename?: string;
  /** Several bundles. The first that has a code wins. */
  basenames: string[] = [];
  /** The encoding of the files, when their bytes do not show it. */
  defaultEncoding?: string;
  /** Asked for the codes that no bundle has. */
  parentMessageSource?: MessageSource;
  /** `getMessage` answers an unknown code with the code, instead of throwing. */
  useCodeAsDefaultMessage = false;
  /** Formats messages without arguments too, so that `''` is an apostrophe in all of them. */
  alwaysUseMessageFormat = false;
  /** Tries the process's locale before the base file when no file has the locale that was asked for. */
  fallbackToSystemLocale = false;
  /** Reads the files again when they were read this long ago. Below zero, never. */
  cacheSeconds = -1;

  #resources: ResourceLoader = workingFolderLoader();
  #loaded: { readonly bundles: readonly Bundle[]; readonly at: number } | undefined;
  readonly #formats = new Map<string, Message>();

  setResourceLoader(resources: ResourceLoader): void {
    this.#resources = resources;
  }

  afterPropertiesSet(): void {
    this.#bundles();
  }

  findMessage(code: string, args: readonly unknown[] = [], locale?: LocaleLike): string | undefined {
    const wanted = toLocale(locale);
    for (const bundle of this.#bundles()) {
      let suffixes = bundleSuffixes(wanted);
      if (this.fallbackToSystemLocale && !suffixes.some((suffix) => suffix !== '' && bundle.has(suffix))) {
        suffixes = bundleSuffixes(toLocale(undefined));
      }
      const pattern = suffixes.map((suffix) => bundle.get(suffix)?.get(code)).find((text) => text !== undefined);
      if (pattern === undefined) continue;
      return args.length > 0 || this.alwaysUseMessageFormat ? this.#format(code, pattern, args, wanted) : pattern;
    }
    return this.parentMessageSource?.findMessage(code, args, wanted);
  }

  getMessage(code: MessageCode, args?: readonly unknown[], locale?: LocaleLike): string {
    const message = this.findMessage(code, args, locale);
    if (message !== undefined || this.useCodeAsDefaultMessage) return message ?? code;
    throw new NoSuchMessageError(code, toLocale(locale).baseName);
  }

  #bundles(): readonly Bundle[] {
    if (!this.#loaded || (this.cacheSeconds >= 0 && Date.now() - this.#loaded.at >= this.cacheSeconds * 1000)) {
      const basenames = this.basename === undefined ? this.basenames : [this.basename, ...this.basenames];
      this.#loaded = {
        bundles: basenames.map((basename) => this.#read(basename.trim().replace(/\.properties$/, ''))),
        at: Date.now(),
      };
    }
    return this.#loaded.bundles;
  }

  #read(basename: string): Bundle {
    const plain = basename.replace(/^classpath\*?:/, '');
    const spellings = /^(\/|file:)/.test(basename)
      ? [basename]
      : [`classpath*:${plain}`, `classpath*:${plain.replaceAll('.', '/')}`, `/${plain}`];
    for (const spelling of spellings) {
      const stem = path.posix.basename(spelling.replace(/^[\w*]+:/, ''));
      const bundle = new Map<string, ReadonlyMap<string, string>>();
      for (const file of this.#resources.resolveAll(`${spelling}*.properties`)) {
        const ending = /^(?:_(\w+))?$/.exec(path.basename(file, '.properties').slice(stem.length));
        const suffix = ending?.[1] ?? '';
        if (ending && !bundle.has(suffix)) bundle.set(suffix, readProperties(file, this.defaultEncoding));
      }
      if (bundle.size > 0) return bundle;
    }
    throw new Error(`there is no message bundle '${basename}'`);
  }

  #format(code: string, pattern: string, args: readonly unknown[], locale: Intl.Locale): string {
    const key = `${locale.baseName} ${pattern}`;
    try {
      const format =
        this.#formats.get(key) ?? parseMessage(load('intl-messageformat').IntlMessageFormat, pattern, locale.baseName);
      if (this.#formats.size >= MAX_FORMATS) this.#formats.clear();
      this.#formats.set(key, format);
      return formatMessage(format, args, locale);
    } catch (cause) {
      throw new Error(`Cannot format the message '${code}' for ${locale.baseName}: ${messageOf(cause)}`, { cause });
    }
  }
}

/** Spring's name for a message source with `cacheSeconds`. */
export class ReloadableResourceBundleMessageSource extends ResourceBundleMessageSource {}
