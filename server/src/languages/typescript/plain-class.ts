/**
 * A class that is exported as it stands, and declared in one piece. The type at its name is then its instance type, and
 * asking for that costs a fifth of asking for any symbol of its file.
 */
import type { Type as CompilerType } from 'typescript/sync';
import type { Program } from './program.js';

const DECLARATION = /^export class ([\w$]+)\s*(?:\{|implements\s|extends\s)/gm;
const MAY_NEST = /\b(?:namespace|module)\s+[\w$'"/]/;
const INTERFACE = /\binterface\b\s*([\w$]+|\/)/g;

/** The offset of the class's name, unless its own file may add to it. */
export function plainClassAt(program: Program, file: string, name: string): number | undefined {
  const text = /(?<!\.d)\.[cm]?tsx?$/.test(file) ? program.textOf(file) : undefined;
  if (text === undefined || MAY_NEST.test(text)) return undefined;
  const mayMerge =
    text.includes('interface') && [...text.matchAll(INTERFACE)].some(([, next]) => next === name || next === '/');
  const at = mayMerge ? undefined : [...text.matchAll(DECLARATION)].find(([, declared]) => declared === name)?.index;
  const isCode = at !== undefined && text.lastIndexOf('/*', at) <= text.lastIndexOf('*/', at);
  return isCode ? at + 'export class '.length : undefined;
}

/**
 * A symbol that another file augments belongs to no file, and a type's reference to its symbol tells so. The API does
 * not declare that field; without it, every class takes the long way.
 */
export function isUnaugmented(type: CompilerType): boolean {
  const reference = 'symbol' in type ? type.symbol : undefined;
  return typeof reference === 'object' && reference !== null && 'file' in reference && Boolean(reference.file);
}
