import { AcceptHeaderLocaleResolver, type RequestHead, type WebResponse } from 'beanlens/runtime';

/** Follows `?language=fr` and remembers it in a cookie. Until then the browser's preference counts. */
export class LanguageResolver extends AcceptHeaderLocaleResolver {
  override resolveLocale(request: RequestHead, response: WebResponse): Intl.Locale {
    const supported = (language: string | null | undefined): Intl.Locale | undefined =>
      this.supportedLocales.find((locale) => locale.language === language);
    const chosen = supported(request.query.get('language'));
    if (chosen) response.appendHeader('Set-Cookie', `language=${chosen.language}; Path=/; HttpOnly; SameSite=Lax`);
    const remembered = supported(/(?:^|; )language=(\w+)/.exec(String(request.headers['cookie']))?.[1]);
    return chosen ?? remembered ?? super.resolveLocale(request, response);
  }
}
