/** Reads beans in properties syntax, in Interface21's dialect and in Spring's. */
import { didYouMean, nearest } from '../base/nearest.js';
import type { PropertiesDocument, PropertiesEntry } from '../syntax/properties.js';
import { sliceText, spanOf, trimText, type Problem, type Text } from '../base/text.js';
import { defineBean, emptyBeanFile, referenceValue, textValue } from './definitions.js';
import type { Argument, BeanDefinition, BeanFile, Property, Value } from './definitions.js';

export const SPECIAL_KEYS: Readonly<Record<string, string>> = {
  '(class)': 'The class of this bean.',
  '(parent)': 'A definition whose class and properties this one inherits.',
  '(abstract)': '`true` makes this a template that is never created.',
  '(scope)': '`singleton` or `prototype`.',
  '(singleton)': '`false` makes a new instance for each use.',
  '(lazy-init)': '`true` creates the bean at its first use.',
};

const DECLARING_KEY = /\.(?:class|parent|\(class\)|\(parent\))$/;
export const REF_SUFFIX = '(ref)';

/** The special key that a key's tail stands for: `class` and `parent` may lack their brackets. */
export function specialKeyOf(tail: string): string | undefined {
  if (tail === 'class' || tail === 'parent') return `(${tail})`;
  return Object.hasOwn(SPECIAL_KEYS, tail) ? tail : undefined;
}

/** The names that have a class or parent key. */
export const declaredNamesOf = ({ entries }: PropertiesDocument): string[] =>
  entries.flatMap(({ key }) => (DECLARING_KEY.test(key.text) ? [key.text.replace(DECLARING_KEY, '')] : []));

/** The dot that ends the bean's name in a key, or -1. */
function nameEndOf(key: string, declared: ReadonlySet<string>): number {
  const bracket = key.indexOf('[');
  const lastDot = key.lastIndexOf('.', bracket < 0 ? key.length : bracket);
  for (let dot = lastDot; dot > 0; dot = key.lastIndexOf('.', dot - 1)) {
    if (declared.has(key.slice(0, dot))) return dot;
  }
  return lastDot;
}

function valueOf(text: Text, isReference: boolean): Value {
  if (isReference) return referenceValue(trimText(text));
  if (!text.text.startsWith('*')) return textValue(text);
  const rest = sliceText(text, 1);
  return rest.text.startsWith('*') ? textValue(rest) : referenceValue(trimText(rest));
}

interface Line {
  readonly name: Text;
  readonly tail: Text;
  readonly entry: PropertiesEntry;
}

function readBean(file: string, name: string, lines: readonly Line[], problems: Problem[]): BeanDefinition {
  const specials = new Map<string, Line>();
  const properties = new Map<string, Property>();
  const tails = new Set<string>();
  const args = new Map<number, Argument>();
  for (const line of lines) {
    const { tail, entry } = line;
    const special = specialKeyOf(tail.text);
    const isReference = tail.text.endsWith(REF_SUFFIX) && tail.text !== REF_SUFFIX;
    const path = isReference ? sliceText(tail, 0, tail.text.length - REF_SUFFIX.length) : tail;
    const span = { start: entry.key.start, end: entry.value.end };
    const unfinished: Value = { ...span, kind: 'opaque', what: 'a key without a value' };
    const value = entry.hasSeparator ? valueOf(entry.value, isReference) : unfinished;
    if (special) specials.set(special, line);
    else if (tail.text.startsWith('(')) {
      const suggestion = nearest(tail.text, Object.keys(SPECIAL_KEYS));
      const message = `'${tail.text}' is not a special key.${didYouMean(suggestion)}`;
      problems.push({ ...spanOf(tail), code: 'invalid-definition', message, suggestion });
    } else if (/^\$\d+$/.test(path.text)) {
      const index = Number(path.text.slice(1));
      args.set(index, { ...span, file, index, name: undefined, type: undefined, value });
    } else {
      const earlier = properties.get(path.text);
      // The very same key again is reported as that.
      if (earlier && !tails.has(tail.text)) {
        const message = `The property '${path.text}' is set twice in this bean.`;
        problems.push({ ...spanOf(path), code: 'duplicate-property', message, first: spanOf(earlier.path) });
      }
      tails.add(tail.text);
      properties.set(path.text, { ...span, file, path, isInline: false, value });
    }
    if (value.kind === 'reference' && value.name.text === '' && !special) {
      problems.push({ ...spanOf(entry.key), code: 'invalid-definition', message: 'The reference names no bean.' });
    }
  }
  const special = (key: string): Text | undefined => {
    const line = specials.get(key);
    return line && trimText(line.entry.value);
  };
  const singleton = special('(singleton)')?.text.toLowerCase();
  const declaring = specials.get('(class)') ?? specials.get('(parent)');
  const names = [...(declaring ? [declaring] : []), ...lines.filter((line) => line !== declaring)].map(
    (line) => line.name,
  );
  const start = lines[0]?.entry.key.start ?? 0;
  return defineBean({
    file,
    name,
    // Every key repeats the name, and a rename must reach each.
    names,
    anchor: spanOf(names[0] ?? { start, end: start }),
    start,
    end: lines.at(-1)?.entry.value.end ?? start,
    className: special('(class)'),
    parent: special('(parent)'),
    scope: special('(scope)')?.text || (singleton && (singleton === 'true' ? 'singleton' : 'prototype')) || undefined,
    writtenScope: special('(scope)'),
    passesScopeOn: specials.has('(scope)'),
    lazy: special('(lazy-init)')?.text === 'true',
    abstract: special('(abstract)')?.text === 'true',
    arguments: [...args.values()],
    properties: [...properties.values()],
    isIncomplete: lines.some(
      ({ entry, tail }) => !entry.hasSeparator || (tail.text.startsWith('(') && !specialKeyOf(tail.text)),
    ),
  });
}

/** `inheritedNames` are declared by the files that this locale file merges over. */
export function readPropertiesBeans(
  file: string,
  document: PropertiesDocument,
  inheritedNames: readonly string[],
): BeanFile {
  const declared = new Set([...inheritedNames, ...declaredNamesOf(document)]);
  const linesByName = new Map<string, Line[]>();
  for (const entry of document.entries) {
    const dot = nameEndOf(entry.key.text, declared);
    if (dot <= 0) continue;
    const name = sliceText(entry.key, 0, dot);
    const lines = linesByName.get(name.text) ?? [];
    lines.push({ name, tail: sliceText(entry.key, dot + 1), entry });
    linesByName.set(name.text, lines);
  }
  const problems: Problem[] = [];
  const beans = [...linesByName].map(([name, lines]) => readBean(file, name, lines, problems));
  return { ...emptyBeanFile(file), beans, problems };
}
