/**
 * A class that its file's text shows to be exported as it stands. The type at its name is then its instance type, and
 * asking for that costs an eighth of going through the module's symbols.
 */
import { isBuiltin } from 'node:module';
import { findInstalled } from './config.js';
import type { Program } from './program.js';

const DECLARATION = /^export class ([\w$]+)\s*(?:\{|implements\s|extends\s)/gm;
const MAY_NEST_OR_MERGE = /\b(?:namespace|module)\s+[\w$'"]/;
const AUGMENTATION = /\bdeclare\s+module\s+['"]([^'"*]+)['"]/g;

/** The offset of the class's name. */
export function plainClassAt(program: Program, file: string, name: string): number | undefined {
  const text = /(?<!\.d)\.[cm]?tsx?$/.test(file) ? program.textOf(file) : undefined;
  if (text === undefined || MAY_NEST_OR_MERGE.test(text) || text.includes(`interface ${name}`)) return undefined;
  const at = [...text.matchAll(DECLARATION)].find(([, declared]) => declared === name)?.index;
  const isCode = at !== undefined && text.lastIndexOf('/*', at) <= text.lastIndexOf('*/', at);
  return isCode ? at + 'export class '.length : undefined;
}

/** Whether any file may add members to a class of the project. It reads them all, so it pays only for many classes. */
export function mayAugmentClasses(program: Program): boolean {
  const isPackage = (specifier: string): boolean =>
    isBuiltin(specifier) || (!specifier.startsWith('.') && findInstalled(program.host, specifier) !== undefined);
  return program
    .config()
    .files.some((file) =>
      [...(program.textOf(file) ?? '').matchAll(AUGMENTATION)].some(([, specifier = '']) => !isPackage(specifier)),
    );
}
