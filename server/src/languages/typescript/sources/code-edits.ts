/** The TypeScript that quick fixes write: a missing property, and an editor class. */
import { getShebang } from 'typescript/ast/scanner';
import { isClassDeclaration } from 'typescript/ast/is';
import { SymbolFlags } from 'typescript/sync';
import { isForbiddenSegment } from '../../../../../runtime/src/formats/path.js';
import { indentBefore, lineBreakOf, lineStartAt } from '../../../base/lines.js';
import type { Place } from '../../../base/text.js';
import type { Declaration, Operand, Type } from '../../../types/model.js';
import type { SourceEdit, Sources } from '../../../types/sources.js';
import { nameNodeOf } from '../checker/declared.js';
import type { Program } from '../compiler/program.js';
import { isDeclarationFile, isInstalledFile, isJavaScriptFile, isSourceFile } from '../file-kinds.js';
import type { Modules } from '../modules/modules.js';
import { relativeSpecifier } from '../modules/naming.js';

interface Typing {
  readonly type: string;
  readonly imports: readonly SourceEdit[];
}

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;
const UNKNOWN: Typing = { type: 'unknown', imports: [] };

const insertion = (file: string, at: number, text: string): SourceEdit => ({ file, start: at, end: at, text });

function editableFileOf(program: Program, declared: Declaration | undefined): string | undefined {
  const file = declared?.files[0];
  return file !== undefined && program.isRoot(file) && !isDeclarationFile(file) && !isInstalledFile(file)
    ? file
    : undefined;
}

/** The name of a bean's type in a module, with the import that it needs there. */
function nameIn(program: Program, file: string, type: Type | undefined): Typing {
  const declared = type?.declaration();
  const home = editableFileOf(program, declared);
  if (!declared || home === undefined || type?.text() !== declared.name) return UNKNOWN;
  const top = { document: program.compilerPathOf(file), position: 0 };
  const isInScope = program.ask(({ checker }) =>
    checker.resolveName(declared.name, SymbolFlags.Type | SymbolFlags.Alias, top, true),
  );
  if (isInScope) return { type: declared.name, imports: [] };
  const text = program.host.readText(file) ?? '';
  const omitsExtensions = program
    .outlineOf(file)
    .imports.some((one) => one.text.startsWith('.') && !isSourceFile(one.text));
  const extension = omitsExtensions ? '' : `.${/[cm]?(?=[jt]sx?$)/.exec(home)?.[0] ?? ''}js`;
  const specifier = relativeSpecifier(file, home).replace(/['\\]/g, '\\$&') + extension;
  const start = getShebang(text) === undefined ? 0 : text.indexOf('\n') + 1;
  const line = `import type { ${declared.name} } from '${specifier}';${lineBreakOf(text)}`;
  return { type: declared.name, imports: [insertion(file, start, line)] };
}

function typingOf(program: Program, file: string, value: Operand): Typing {
  const common = (values: readonly Operand[], write: (item: string) => string): Typing => {
    const [first = UNKNOWN, ...others] = values.map((part) => typingOf(program, file, part));
    const { type, imports } = others.every((other) => other.type === first.type) ? first : UNKNOWN;
    return { type: write(type), imports };
  };
  switch (value.kind) {
    case 'object':
      return nameIn(program, file, value.type);
    case 'text':
      return { type: value.as, imports: [] };
    case 'array':
      return common(value.items, (item) => `${item}[]`);
    case 'set':
      return common(value.items, (item) => `Set<${item}>`);
    case 'map':
      return common(
        value.entries.map(([, item]) => item),
        (item) => `Map<unknown, ${item}>`,
      );
    case 'fields':
      return common([...value.fields.values()], (item) => `Record<string, ${item}>`);
    default:
      return UNKNOWN;
  }
}

/** The offset of the brace that closes the class whose name stands at a place. */
function classBodyEnd(program: Program, { file, start }: Place): number | undefined {
  return program.ask((session) => {
    const classes = [...(program.treeOf(session, file)?.statements ?? [])].filter(isClassDeclaration);
    const found = classes.find((node) => nameNodeOf(node).getStart() === start);
    return found && found.end - 1;
  });
}

export function addProperty(program: Program, owner: Type, property: string, value: Operand): SourceEdit[] | undefined {
  const declared = owner.declaration();
  const file = editableFileOf(program, declared);
  const [name] = declared?.places() ?? [];
  const end = name && classBodyEnd(program, name);
  if (!IDENTIFIER.test(property) || isForbiddenSegment(property) || file === undefined || !name || end === undefined)
    return undefined;
  const text = program.host.readText(file) ?? '';
  const typing = isJavaScriptFile(file) ? undefined : typingOf(program, file, value);
  const field = typing ? `${property}?: ${typing.type};` : `${property};`;
  const closingIndent = indentBefore(text, end);
  const indent = /\n([ \t]+)\S/.exec(text.slice(name.start, end))?.[1] ?? `${closingIndent ?? ''}  `;
  const body = text.slice(name.start, end).trimEnd();
  const separator = /[;{}]$/.test(body) ? ' ' : '; ';
  const edit =
    closingIndent === undefined
      ? { file, start: name.start + body.length, end, text: `${separator}${field} ` }
      : insertion(file, lineStartAt(text, end), indent + field + lineBreakOf(text));
  return [...(typing?.imports ?? []), edit];
}

export function addEditor(modules: Modules, type: Type): ReturnType<Sources['addEditor']> {
  const { program } = modules;
  const file = editableFileOf(program, type.declaration());
  const name = type.text();
  if (file === undefined || !IDENTIFIER.test(name) || modules.findNear(file, `${name}Editor`)) return undefined;
  const text = program.host.readText(file) ?? '';
  const signature = isJavaScriptFile(file)
    ? [`  /** @param {string} text @returns {${name}} */`, '  fromText(text) {']
    : [`  fromText(text: string): ${name} {`];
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
  return { name: `${name}Editor`, edits: [edit] };
}
