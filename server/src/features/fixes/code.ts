/** Fixes that write TypeScript: a missing property, and an editor class. */
import { isForbiddenSegment } from '../../../../runtime/src/formats/path.js';
import type { Analysis } from '../../resolve/analysis.js';
import { typeOfReference } from '../../resolve/beans/bean-types.js';
import { resolveBean } from '../../resolve/beans/bean.js';
import type { SiteOf } from '../../resolve/findings.js';
import type { ResolvedValue } from '../../resolve/resolved.js';
import { indentBefore, lineBreakOf, lineStartAt } from '../../base/lines.js';
import { encloses } from '../../base/text.js';
import { relativeSpecifier } from '../../languages/typescript/catalog.js';
import type { Declared } from '../../languages/typescript/declared.js';
import type { Type } from '../../types/model.js';
import { insertion, type Edit } from '../edits.js';
import { textOf } from '../sites.js';
import type { Fixer } from './fix.js';

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

function editableFileOf({ types }: Analysis, declared: Declared | undefined): string | undefined {
  const file = declared?.files[0];
  return file !== undefined &&
    types?.program.isRoot(file) &&
    !file.endsWith('.d.ts') &&
    !file.includes('/node_modules/')
    ? file
    : undefined;
}

const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

interface Typing {
  readonly type: string;
  readonly imports: readonly Edit[];
}

const UNKNOWN: Typing = { type: 'unknown', imports: [] };

/** The name of a bean's type in a module, with the import that it needs there. */
function nameIn(analysis: Analysis, file: string, type: Type | undefined): Typing {
  const declared = type?.declaration();
  const home = editableFileOf(analysis, declared);
  const text = textOf(analysis, file);
  if (!declared || home === undefined || type?.text() !== declared.name) return UNKNOWN;
  const bindings = text.match(/^import\s[^;'"]*|\b(?:class|interface|type|enum)\s+[\p{L}\p{N}_$]+/gmu) ?? [];
  const isInScope =
    home === file ||
    bindings
      .join(' ')
      .split(/[^\p{L}\p{N}_$]+/u)
      .includes(declared.name);
  const extension = /from\s+['"]\.[^'"]*(?<!\.[cm]?js)['"]/.test(text)
    ? ''
    : `.${/[cm]?(?=[jt]sx?$)/.exec(home)?.[0] ?? ''}js`;
  const line = `import type { ${declared.name} } from '${relativeSpecifier(file, home).replace(/['\\]/g, '\\$&')}${extension}';${lineBreakOf(text)}`;
  const afterShebang = /^#!.*\r?\n/.exec(text)?.[0].length ?? 0;
  return { type: declared.name, imports: isInScope ? [] : [insertion(file, afterShebang, line)] };
}

function typeOfValue(analysis: Analysis, file: string, value: ResolvedValue | undefined): Typing {
  const common = (values: readonly ResolvedValue[]): Typing => {
    const [first = UNKNOWN, ...others] = values.map((part) => typeOfValue(analysis, file, part));
    return others.every(({ type }) => type === first.type) ? first : UNKNOWN;
  };
  switch (value?.kind) {
    case 'reference':
      return nameIn(analysis, file, typeOfReference(analysis, value.reference));
    case 'bean':
      return nameIn(analysis, file, value.bean.type.exposed);
    case 'text': {
      const text = (value.expanded ?? '').trim();
      const type = /^-?\d+(?:\.\d+)?$/.test(text) ? 'number' : /^(?:true|false)$/.test(text) ? 'boolean' : 'string';
      return { type, imports: [] };
    }
    case 'items': {
      const { type, imports } = common(value.items);
      return { type: value.as === 'set' ? `Set<${type}>` : `${type}[]`, imports };
    }
    case 'entries': {
      const { type, imports } = common(value.entries.map((entry) => entry.value));
      return { type: value.as === 'map' ? `Map<unknown, ${type}>` : `Record<string, ${type}>`, imports };
    }
    default:
      return UNKNOWN;
  }
}

/** What the bean file gives the property suggests its type. */
function typeFor(analysis: Analysis, file: string, site: SiteOf<'property'>): Typing {
  const { bean, context } = site;
  const assignments = bean ? resolveBean(analysis, { bean, context }).bean.assignments : [];
  const own = assignments.find(
    ({ property }) => property && encloses(property.path, site) && property.path.end === site.end,
  );
  return typeOfValue(analysis, file, own?.value);
}

export const addProperty: Fixer = (analysis, { cause }) => {
  const site = cause?.from === 'site' ? cause.site : undefined;
  if (
    site?.kind !== 'property' ||
    !IDENTIFIER.test(site.name) ||
    isForbiddenSegment(site.name) ||
    site.owner.member(site.name)
  )
    return [];
  const declared = site.owner.declaration();
  const file = editableFileOf(analysis, declared);
  const [name] = declared?.places() ?? [];
  const end = name && analysis.types?.classBodyEnd(name);
  if (!declared || file === undefined || !name || end === undefined) return [];
  const text = textOf(analysis, file);
  const { type, imports } = isTypeScript(file) ? typeFor(analysis, file, site) : { type: undefined, imports: [] };
  const field = type === undefined ? `${site.name};` : `${site.name}?: ${type};`;
  const closingIndent = indentBefore(text, end);
  const indent = /\n([ \t]+)\S/.exec(text.slice(name.start, end))?.[1] ?? `${closingIndent ?? ''}  `;
  const body = text.slice(name.start, end).trimEnd();
  const separator = /[;{}]$/.test(body) ? ' ' : '; ';
  const edit =
    closingIndent === undefined
      ? { file, start: name.start + body.length, end, text: `${separator}${field} ` }
      : insertion(file, lineStartAt(text, end), indent + field + lineBreakOf(text));
  return [{ title: `Add the property '${site.name}' to ${site.owner.text()}`, edits: [...imports, edit] }];
};

export const createEditor: Fixer = (analysis, { cause, code }) => {
  const wanted = code === 'no-editor' && cause?.from === 'injection' ? cause.injection.type.nonNullable() : undefined;
  const shape = wanted?.shape();
  const type = shape && 'item' in shape ? shape.item : shape && 'key' in shape ? shape.value : wanted;
  const file = editableFileOf(analysis, type?.declaration());
  const name = type?.text();
  if (
    file === undefined ||
    name === undefined ||
    !IDENTIFIER.test(name) ||
    analysis.types?.findNear(file, `${name}Editor`)
  )
    return [];
  const text = textOf(analysis, file);
  const signature = isTypeScript(file)
    ? [`  fromText(text: string): ${name} {`]
    : [`  /** @param {string} text @returns {${name}} */`, '  fromText(text) {'];
  const lines = [
    '',
    `export class ${name}Editor {`,
    ...signature,
    `    throw new Error(\`Cannot make a ${name} from \${text} yet\`);`,
    '  }',
    '}',
    '',
  ];
  const edit = insertion(file, text.length, (/[\r\n]$/.test(text) ? lines : ['', ...lines]).join(lineBreakOf(text)));
  return [{ title: `Create the editor class ${name}Editor`, edits: [edit] }];
};
