/** Names in XML: where one ends, and which namespace its prefix stands for. */
import { once } from '../base/collections.js';

/** The prefixes that one element declares, over those that were bound around it. */
export interface Bindings {
  readonly declared: ReadonlyMap<string, string>;
  readonly outer: Bindings | undefined;
}

export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

export const NO_BINDINGS: Bindings = {
  declared: new Map([
    ['', ''],
    ['xml', 'http://www.w3.org/XML/1998/namespace'],
  ]),
  outer: undefined,
};

const ASCII_NAME = /[A-Za-z_:][\w.:-]*/y;
/** Building Unicode's classes takes longer than parsing a large file, so it waits for a name that needs them. */
const anyName = once(() => new RegExp(String.raw`[\p{L}_:][\p{L}\p{N}\p{M}_.:\xB7-]*`, 'uy'));

function endOf(pattern: RegExp, source: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(source) ? pattern.lastIndex : at;
}

export function nameAt(source: string, at: number): string {
  const end = endOf(ASCII_NAME, source, at);
  return source.slice(at, source.charCodeAt(end) > 127 ? endOf(anyName(), source, at) : end);
}

export const localOf = (name: string): string => name.slice(name.indexOf(':') + 1);
export const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(':')));

export function namespaceIn(bindings: Bindings, prefix: string): string | undefined {
  for (let at: Bindings | undefined = bindings; at; at = at.outer) {
    const namespace = at.declared.get(prefix);
    if (namespace !== undefined) return namespace;
  }
  return undefined;
}
