/** Javadoc as plain text with `code spans`. Its HTML is dropped, but for the breaks that it makes. */

export interface Javadoc {
  readonly description: string;
  readonly parameters: ReadonlyMap<string, string>;
  readonly deprecation: string | undefined;
}

const PIECE =
  /\{@(\w+)\s*((?:[^{}]|\{[^{}]*\})*)\}|<(pre|code|tt)\b[^>]*>([^]*?)<\/\3>|<(\/?[a-z][a-z\d]*)\b[^<>]*>|([^{<]+|[^])/gi;
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: ' ' };
const BREAKS: Readonly<Record<string, string>> = {
  p: '\n\n',
  br: '\n\n',
  li: '\n- ',
  ul: '\n',
  ol: '\n',
  '/ul': '\n\n',
  '/ol': '\n\n',
  tr: '\n\n',
};

const decoded = (html: string): string =>
  html.replace(/&(?:#(\d{1,5})|(\w+));/g, (whole, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(code)) : (ENTITIES[name ?? ''] ?? whole),
  );

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');
const code = (text: string): string => (text.trim() === '' ? '' : `\`${oneLine(text).trim().replaceAll('`', "'")}\``);
const withoutTags = (html: string): string =>
  /^\s*\{@code\s([^]*)\}\s*$/.exec(html)?.[1] ?? decoded(html.replace(/<\/?[a-z][^<>]*>/gi, ''));

function inlineTag(name: string, body: string): string {
  if (name === 'code' || name === 'value') return code(body);
  if (name !== 'link' && name !== 'linkplain') return oneLine(body);
  const [, target = '', label] = /^([^\s(]*(?:\([^)]*\))?)\s*([^]*)$/.exec(body) ?? [];
  return label ? oneLine(label) : code(target.replace(/^#/, '').replace('#', '.'));
}

function toProse(html: string): string {
  return html
    .replace(
      PIECE,
      (_, tag?: string, body?: string, element?: string, content?: string, other?: string, text?: string) => {
        if (tag) return inlineTag(tag, body ?? '');
        if (!element) return other ? (BREAKS[other.toLowerCase()] ?? '') : oneLine(decoded(text ?? ''));
        const plain = withoutTags(content ?? '');
        return element.toLowerCase() === 'pre'
          ? `\n\n${plain.trim().split('\n').map(code).join('\n')}\n\n`
          : code(plain);
      },
    )
    .replace(/ *\n\n\s*/g, '\n\n')
    .trim();
}

export function readJavadoc(comment: string | undefined): Javadoc {
  const body = (comment ?? '').slice(3, -2).replace(/^[ \t]*\*+ ?/gm, '');
  const [description = '', ...tags] = body.split(/^[ \t]*@(?=[a-z])/m);
  const parameters = new Map<string, string>();
  let deprecation: string | undefined;
  for (const tag of tags) {
    const [, name, text = ''] = /^param\s+(\S+)([^]*)/.exec(tag) ?? [];
    if (name) parameters.set(name, toProse(text));
    else if (/^deprecated\b/.test(tag)) deprecation = toProse(tag.slice('deprecated'.length));
  }
  return { description: toProse(description), parameters, deprecation };
}
