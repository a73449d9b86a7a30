import { languages, type TextDocument } from 'vscode';

// Patterns, not language ids: other extensions own these modes, and may rename them.
const SCRIPTS = { scheme: 'file', pattern: '**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}' };
const JAVA = { scheme: 'file', pattern: '**/*.java' };
const DEFINITIONS = { scheme: 'file', pattern: '**/*.{xml,properties}' };
const TEMPLATES = { scheme: 'file', pattern: '**/*.eta' };
const SETTINGS_AND_VALUES = { scheme: 'file', pattern: '**/{*.json,*.jsonc,*.yml,*.yaml,*.env,.env,.env.*}' };

/** Every document that the server may care about. It decides by content which ones are its own. */
export const SERVED_DOCUMENTS: { scheme: string; pattern: string }[] = [
  DEFINITIONS,
  SCRIPTS,
  JAVA,
  TEMPLATES,
  SETTINGS_AND_VALUES,
];

export const isScript = (document: TextDocument): boolean => languages.match(SCRIPTS, document) > 0;

export const isJava = (document: TextDocument): boolean => languages.match(JAVA, document) > 0;

export const mayDefineBeans = (document: TextDocument): boolean => languages.match(DEFINITIONS, document) > 0;
