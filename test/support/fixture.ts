/**
 * A project in one string. `//- path` starts a file, `‸` marks the cursor, and `«label:text»` a range.
 * A strict tsconfig.json and a package.json are supplied, unless the fixture has `//- no defaults`.
 */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../..', import.meta.url)).replace(/[\\/]$/, '');

export interface Mark {
  file: string;
  label: string;
  start: number;
  end: number;
}

export interface Fixture {
  files: Map<string, string>;
  marks: Mark[];
  cursor: { file: string; offset: number } | undefined;
}

const DEFAULT_FILES = {
  'package.json': '{ "type": "module" }',
  // Without the DOM's declarations the compiler starts several times faster.
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, module: 'nodenext', lib: ['es2022'], types: [], rootDir: 'src' },
    include: ['src'],
  }),
};

function dedent(source: string) {
  const indent = /^([ \t]*)\/\/- /m.exec(source)?.[1] ?? '';
  return source.replaceAll(`\n${indent}`, '\n').replace(/[ \t]+$/, '');
}

/** A file of a later source replaces that of an earlier one. */
export function parseFixture(...sources: string[]): Fixture {
  const sections = new Map<string, string>();
  for (const section of sources.flatMap((source) =>
    dedent(source)
      .split(/^\/\/- /m)
      .slice(1),
  )) {
    const [name = '', ...lines] = section.split('\n');
    sections.set(name.trim(), lines.join('\n'));
  }
  const fixture: Fixture = {
    files: new Map(sections.delete('no defaults') ? [] : Object.entries(DEFAULT_FILES)),
    marks: [],
    cursor: undefined,
  };
  for (const [file, marked] of sections) {
    const open: Mark[] = [];
    let text = '';
    for (const piece of marked.split(/(«[\w -]*:|»|‸)/)) {
      if (piece === '‸') fixture.cursor = { file, offset: text.length };
      else if (piece === '»') fixture.marks.push(...open.splice(-1).map((mark) => ({ ...mark, end: text.length })));
      else if (piece.startsWith('«')) open.push({ file, label: piece.slice(1, -1), start: text.length, end: 0 });
      else text += piece;
    }
    fixture.files.set(file, text);
  }
  return fixture;
}

export function writeFile(folder: string, name: string, content: string | Uint8Array) {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.writeFileSync(path.join(folder, name), content);
}

const folders: string[] = [];
process.on('exit', () => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** Writes the files into a new folder, which is removed when the tests end. */
export function layFixture({ files }: Pick<Fixture, 'files'>, name = 'project') {
  const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'beanlens-')));
  folders.push(parent);
  const folder = path.join(parent, name).replaceAll('\\', '/');
  fs.mkdirSync(folder);
  for (const [file, text] of files) writeFile(folder, file, text);
  if (files.get('tsconfig.json')?.includes('"node"]')) {
    fs.mkdirSync(`${folder}/node_modules`, { recursive: true });
    fs.symlinkSync(`${repository}/node_modules/@types`, `${folder}/node_modules/@types`, 'junction');
  }
  return folder;
}

/** For fixtures that need Node's types, such as `URL` or `node:events`. */
export const WITH_NODE_TYPES = `
//- tsconfig.json
{ "compilerOptions": { "strict": true, "module": "nodenext", "lib": ["es2022"], "types": ["node"] }, "include": ["src"] }
`;
