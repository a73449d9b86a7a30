import type { HandlerInterceptor, WebRequest, WebResponse } from 'beanlens/runtime';

/** Adds the same headers to every page. */
export class HeadersInterceptor implements HandlerInterceptor {
  headers: Record<string, string> = {};

  preHandle(_request: WebRequest, response: WebResponse): void {
    for (const [name, value] of Object.entries(this.headers)) response.setHeader(name, value);
  }
}
