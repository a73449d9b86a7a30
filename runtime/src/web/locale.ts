import { headerOf, type RequestHead, type WebResponse } from './http.js';

/** A bean with this method chooses each request's locale. */
export interface LocaleResolver {
  resolveLocale(request: RequestHead, response: WebResponse): Intl.Locale;
}

function localeOf(tag: string): Intl.Locale[] {
  try {
    const { language, script, region } = new Intl.Locale(tag);
    return [new Intl.Locale([language, script, region].filter(Boolean).join('-'))];
  } catch {
    return [];
  }
}

const MAX_PREFERENCES = 20;

function acceptedLocales(header: string): Intl.Locale[] {
  return header
    .split(',', MAX_PREFERENCES)
    .map((item) => {
      const [tag = '', weight = 'q=1'] = item.split(';').map((part) => part.trim());
      return { tag, quality: Number(weight.slice(2)) };
    })
    .filter(({ quality }) => quality > 0)
    .sort((a, b) => b.quality - a.quality)
    .flatMap(({ tag }) => localeOf(tag));
}

/** Follows the browser's `Accept-Language`. The dispatcher uses one if the context has no locale resolver. */
export class AcceptHeaderLocaleResolver implements LocaleResolver {
  /** When given, the visitor gets the first preference that is among these, or that shares its language with one. */
  supportedLocales: Intl.Locale[] = [];
  /** When no preference fits. The default is the first supported locale, else the process's. */
  defaultLocale?: Intl.Locale;
  #processLocale?: Intl.Locale;

  resolveLocale(request: RequestHead, response: WebResponse): Intl.Locale {
    response.appendHeader('Vary', 'Accept-Language');
    const supported = this.supportedLocales;
    for (const wanted of acceptedLocales(headerOf(request, 'accept-language') ?? '')) {
      if (supported.length === 0) return wanted;
      const found =
        supported.find(({ baseName }) => baseName === wanted.baseName) ??
        supported.find(({ language }) => language === wanted.language);
      if (found) return found;
    }
    return (
      this.defaultLocale ??
      supported[0] ??
      (this.#processLocale ??= new Intl.Locale(new Intl.NumberFormat().resolvedOptions().locale))
    );
  }
}
