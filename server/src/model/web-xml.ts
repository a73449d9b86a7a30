/** The contexts that a `web.xml` declares. */
import { splitNames, trimText, type Text } from '../base/text.js';
import { contentOf, type XmlDocument, type XmlElement } from '../syntax/xml-tree.js';

export interface WebContext {
  /** Absent where it takes its default file. */
  readonly locations: readonly Text[] | undefined;
  /** Where a class is named that is known to load that default file, and to fail without it. */
  readonly demandsDefault: Text | undefined;
}

export interface WebApplication {
  readonly root: WebContext;
  readonly servlets: readonly (WebContext & { readonly name: string; readonly namespace: string })[];
}

const childrenOf = (element: XmlElement, name: string): XmlElement[] =>
  element.children.filter(({ local }) => local === name);

const textOf = (element: XmlElement, name: string): Text | undefined =>
  childrenOf(element, name).map((child) => trimText(contentOf(child)))[0];

function parametersOf(element: XmlElement, tag: string): Map<string | undefined, Text | undefined> {
  const entryOf = (one: XmlElement) => [textOf(one, 'param-name')?.text, textOf(one, 'param-value')] as const;
  return new Map(childrenOf(element, tag).map(entryOf));
}

function contextOf(parameters: ReturnType<typeof parametersOf>, loader: Text | undefined): WebContext {
  const locations = parameters.get('contextConfigLocation') ?? parameters.get('configUrl');
  const isMadeOtherwise =
    parameters.has('contextAttribute') || /Annotation/.test(parameters.get('contextClass')?.text ?? '');
  return {
    locations: isMadeOtherwise ? [] : locations && splitNames(locations),
    demandsDefault: loader,
  };
}

export function readWebXml({ roots: [application] }: XmlDocument): WebApplication | undefined {
  if (application?.local !== 'web-app') return undefined;
  const servlets = childrenOf(application, 'servlet');
  const classes = [
    ...childrenOf(application, 'listener').map((listener) => textOf(listener, 'listener-class')),
    ...servlets.map((servlet) => textOf(servlet, 'servlet-class')),
  ];
  const rootLoader = classes.find((name) => /\.ContextLoader(?:Listener|Servlet)$/.test(name?.text ?? ''));
  return {
    root: contextOf(parametersOf(application, 'context-param'), rootLoader),
    servlets: servlets.map((servlet) => {
      const name = textOf(servlet, 'servlet-name');
      const parameters = parametersOf(servlet, 'init-param');
      const dispatches = /(?:^|\.)(?:Dispatcher|Controller)Servlet$/.test(textOf(servlet, 'servlet-class')?.text ?? '');
      return {
        ...contextOf(parameters, dispatches ? name : undefined),
        name: name?.text ?? '',
        namespace: parameters.get('namespace')?.text ?? `${name?.text ?? ''}-servlet`,
      };
    }),
  };
}
