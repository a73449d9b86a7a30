import { listBeans, type ListedBean } from '../features/graph.js';
import type { Service } from '../service/service.js';
import { unique } from '../base/collections.js';
import { displayPath, openSession } from './session.js';
import { chooseFormat, parseCommandLine } from './usage.js';

function formatJson(beans: readonly ListedBean[], { workspace }: Service): string {
  const listed = beans.map(({ name, aliases, className, place, dependsOn }) => ({
    name,
    aliases,
    class: className ?? null,
    file: displayPath(place.file),
    line: (workspace.document(place.file)?.lines().positionAt(place.start).line ?? 0) + 1,
    dependsOn,
  }));
  return `${JSON.stringify({ beans: listed }, undefined, 2)}\n`;
}

/** Numbered nodes, so that a name is only ever a label. */
function numbered(beans: readonly ListedBean[]): {
  nodes: { id: string; name: string; isListed: boolean }[];
  edges: string[][];
} {
  const listed = new Set(beans.map(({ name }) => name));
  const ids = new Map(
    unique([...listed, ...beans.flatMap(({ dependsOn }) => dependsOn)]).map((name, index) => [name, `n${index}`]),
  );
  const edges = unique(
    beans.flatMap(({ name, dependsOn }) => dependsOn.map((other) => `${ids.get(name)} ${ids.get(other)}`)),
  );
  return {
    nodes: [...ids].map(([name, id]) => ({ id, name, isListed: listed.has(name) })),
    edges: edges.map((edge) => edge.split(' ')),
  };
}

function formatMermaid(beans: readonly ListedBean[]): string {
  const { nodes, edges } = numbered(beans);
  const label = (name: string): string => name.replace(/[^\p{L}\p{N} ./-]/gu, (char) => `#${char.codePointAt(0)};`);
  const nodeLines = nodes.map(({ id, name, isListed }) => `  ${id}["${label(name)}"]${isListed ? '' : ':::elsewhere'}`);
  return [
    'flowchart LR',
    ...nodeLines,
    ...edges.map((edge) => `  ${edge.join(' --> ')}`),
    '  classDef elsewhere stroke-dasharray: 4 4',
    '',
  ].join('\n');
}

function formatDot(beans: readonly ListedBean[]): string {
  const { nodes, edges } = numbered(beans);
  const label = (name: string): string =>
    name
      .replace(/["\\]/g, '\\$&')
      .replaceAll('&', '&amp;')
      .replace(/\p{Cc}/gu, ' ');
  const nodeLines = nodes.map(
    ({ id, name, isListed }) => `  ${id} [label="${label(name)}"${isListed ? '' : ', style=dashed'}];`,
  );
  return [
    'digraph beans {',
    '  rankdir=LR;',
    '  node [shape=box];',
    ...nodeLines,
    ...edges.map((edge) => `  ${edge.join(' -> ')};`),
    '}',
    '',
  ].join('\n');
}

export function graph(args: readonly string[]): number {
  const { values, positionals } = parseCommandLine(args, { format: { type: 'string', default: 'mermaid' } });
  const format = chooseFormat({ mermaid: formatMermaid, dot: formatDot, json: formatJson }, values.format);
  const { service, includes } = openSession(positionals);
  const { workspace } = service;
  try {
    const beans = service.ask(() =>
      service.analyses().flatMap((analysis) => {
        const isListed = (path: string): boolean =>
          includes(path) &&
          workspace.isReported(path) &&
          workspace.projectOf(path) === analysis.configuration.projectFiles.project;
        return analysis.configuration
          .paths()
          .filter(isListed)
          .flatMap((path) => listBeans(analysis, path));
      }),
    );
    process.stdout.write(format(beans, service));
    return 0;
  } finally {
    service.dispose();
  }
}
