/** Reads `beanlens.json`. A file with any fault gives the defaults. */
import * as json from 'jsonc-parser';
import type { Node } from 'jsonc-parser';
import { parseJsonTree, TOO_DEEP } from '../../../runtime/src/formats/json.js';
import { didYouMean, nearest } from '../base/nearest.js';
import { textAt, type Problem, type Text } from '../base/text.js';
import { isCode, RULES, type Code, type Severity } from './rules.js';

export interface ContextSetting {
  readonly name: string;
  readonly files: readonly Text[];
  readonly parent: string | undefined;
}

/** Paths count from the folder of `beanlens.json`. */
export interface JavaSettings {
  readonly classPath: readonly Text[];
  readonly home: Text | undefined;
}

export interface Settings {
  /** Present in a Java project, even if the file has a fault. */
  readonly java: JavaSettings | undefined;
  readonly sourceRoots: readonly Text[] | undefined;
  readonly contexts: readonly ContextSetting[];
  readonly externalBeans: readonly Text[];
  readonly rules: ReadonlyMap<Code, Severity | 'off'>;
  readonly exclude: readonly string[];
  readonly problems: readonly Problem[];
}

export const DEFAULT_JAVA_SETTINGS: JavaSettings = { classPath: [], home: undefined };

export const DEFAULT_SETTINGS: Settings = {
  java: undefined,
  sourceRoots: undefined,
  contexts: [],
  externalBeans: [],
  rules: new Map(),
  exclude: [],
  problems: [],
};

const KEYS = ['$schema', 'sourceRoots', 'contexts', 'externalBeans', 'rules', 'exclude', 'java'];
const LEVELS = ['off', 'hint', 'warning', 'error'] as const;
const CONSEQUENCE = ' The default settings apply until this is fixed.';

/** The first fault in the syntax of JSON with comments. */
export function parseJson(text: string): { root: Node | undefined; fault: Problem | undefined } {
  const { root, fault } = parseJsonTree(text, json);
  return { root, fault: fault && { ...fault, code: fault === TOO_DEEP ? 'limit' : 'syntax' } };
}

export function readSettings(text: string): Settings {
  const { root, fault } = parseJson(text);
  const isJava = root?.type === 'object' && root.children?.some(({ children }) => children?.[0]?.value === 'java');
  const defaults = { ...DEFAULT_SETTINGS, java: isJava ? DEFAULT_JAVA_SETTINGS : undefined };
  if (fault) return { ...defaults, problems: [{ ...fault, message: fault.message + CONSEQUENCE }] };
  const problems: Problem[] = [];

  function reject({ offset, length }: Node, message: string, suggestion?: string): void {
    const span = { start: offset, end: offset + length };
    problems.push({ ...span, code: 'invalid-definition', message: message + didYouMean(suggestion) + CONSEQUENCE });
  }

  function membersOf(node: Node | undefined, what: string, keys?: readonly string[]): Map<string, Node> {
    if (node && node.type !== 'object') reject(node, `${what} must be an object.`);
    const members = new Map<string, Node>();
    for (const { children: [keyNode, value] = [] } of (node?.type === 'object' && node.children) || []) {
      if (!keyNode || !value) continue;
      const key = String(keyNode.value);
      if (!keys || keys.includes(key)) members.set(key, value);
      else reject(keyNode, `${what} has no key '${key}'.`, nearest(key, keys));
    }
    return members;
  }

  function stringsOf(node: Node | undefined, what: string): Text[] {
    const items = node?.type === 'array' ? (node.children ?? []) : node && [node];
    const wrong = node?.type === 'array' ? items?.find((item) => item.type !== 'string' || item.value === '') : node;
    if (wrong) reject(wrong, `'${what}' must be a list of non-empty strings.`);
    return (items ?? []).map((item) => textAt(String(item.value), item.offset + 1));
  }

  function contextsOf(node: Node | undefined): ContextSetting[] {
    const declared = membersOf(node, "'contexts'");
    const parents = new Map<string, string>();
    return [...declared].map(([name, value]) => {
      const members = membersOf(value, `The context '${name}'`, ['files', 'parent']);
      const parentNode = members.get('parent');
      const parent = parentNode && String(parentNode.value);
      if (parentNode && parent !== undefined) {
        let ancestor: string | undefined = parent;
        while (ancestor !== undefined && ancestor !== name) ancestor = parents.get(ancestor);
        if (!declared.has(parent))
          reject(parentNode, `No context is named '${parent}'.`, nearest(parent, declared.keys()));
        else if (ancestor === name) reject(parentNode, `The context '${name}' is its own ancestor.`);
        else parents.set(name, parent);
      }
      return { name, files: stringsOf(members.get('files'), 'files'), parent };
    });
  }

  function rulesOf(node: Node | undefined): Settings['rules'] {
    const rules = new Map<Code, Severity | 'off'>();
    for (const [code, value] of membersOf(node, "'rules'", Object.keys(RULES))) {
      const level = LEVELS.find((candidate) => candidate === value.value);
      if (!level) reject(value, `The level of '${code}' must be one of ${LEVELS.join(', ')}.`);
      else if (isCode(code)) rules.set(code, level);
    }
    return rules;
  }

  function javaOf(node: Node): JavaSettings {
    const members = membersOf(node, "'java'", ['classPath', 'home']);
    const home = members.get('home');
    if (home && (home.type !== 'string' || home.value === '')) reject(home, "'home' must be the path of a folder.");
    return {
      classPath: stringsOf(members.get('classPath'), 'classPath'),
      home: home && textAt(String(home.value), home.offset + 1),
    };
  }

  const members = membersOf(root, 'beanlens.json', KEYS);
  const schema = members.get('$schema');
  if (schema && schema.type !== 'string') reject(schema, "'$schema' must be a string.");
  const plainStrings = (key: string): string[] => stringsOf(members.get(key), key).map((item) => item.text);
  const java = members.get('java');
  const settings: Settings = {
    java: java && javaOf(java),
    sourceRoots: members.has('sourceRoots') ? stringsOf(members.get('sourceRoots'), 'sourceRoots') : undefined,
    contexts: contextsOf(members.get('contexts')),
    externalBeans: stringsOf(members.get('externalBeans'), 'externalBeans'),
    rules: rulesOf(members.get('rules')),
    exclude: plainStrings('exclude'),
    problems,
  };
  return problems.length > 0 ? { ...defaults, problems } : settings;
}
