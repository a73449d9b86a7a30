/** The contexts that a `web.xml` declares. Nobody edits it through us, so a strict parser reads it. */
import { XMLParser } from 'fast-xml-parser';

export interface WebApplication {
  /** Absent when it starts no root context. */
  readonly rootLocations: readonly string[] | undefined;
  readonly servlets: readonly { readonly name: string; readonly locations: readonly string[] | undefined }[];
}

function childrenOf(node: unknown, name: string): unknown[] {
  if (typeof node !== 'object' || node === null) return [];
  const found: unknown = Object.entries(node).find(([key]) => key === name)?.[1];
  return found === undefined ? [] : [found].flat();
}

function textOf(node: unknown, name: string): string {
  const [child] = childrenOf(node, name);
  return typeof child === 'string' ? child.trim() : '';
}

function locationsIn(node: unknown, parameterTag: string): string[] | undefined {
  const parameter = childrenOf(node, parameterTag).find((candidate) =>
    ['contextConfigLocation', 'configUrl'].includes(textOf(candidate, 'param-name')),
  );
  return parameter === undefined ? undefined : (textOf(parameter, 'param-value').match(/[^,;\s]+/g) ?? []);
}

export function readWebXml(text: string): WebApplication | undefined {
  let application: unknown;
  try {
    const parser = new XMLParser({ removeNSPrefix: true, parseTagValue: false, processEntities: false });
    // The parser refuses external entities, and no declaration matters here.
    [application] = childrenOf(parser.parse(text.slice(Math.max(0, text.search(/<(?:\w+:)?web-app[\s>]/)))), 'web-app');
  } catch {
    return undefined;
  }
  if (application === undefined) return undefined;
  return {
    rootLocations: locationsIn(application, 'context-param'),
    servlets: childrenOf(application, 'servlet').map((servlet) => ({
      name: textOf(servlet, 'servlet-name'),
      locations: locationsIn(servlet, 'init-param'),
    })),
  };
}
