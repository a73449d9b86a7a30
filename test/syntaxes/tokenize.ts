import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import manifest from '../../package.json' with { type: 'json' };
import { fromRoot } from '../../scripts/lib/project.js';

const { resolve } = createRequire(import.meta.url);
const injections = manifest.contributes.grammars;

// The host grammars are the ones that VS Code ships.
const grammarFiles = new Map([
  ['text.xml', resolve('tm-grammars/grammars/xml.json')],
  ['source.ini', resolve('tm-grammars/grammars/ini.json')],
  ...injections.map(({ scopeName, path }) => [scopeName, fromRoot(path)] as const),
]);

const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(readFileSync(resolve('vscode-oniguruma/release/onig.wasm'))).then(() => oniguruma),
  getInjections: (host) => injections.filter(({ injectTo }) => injectTo.includes(host)).map((each) => each.scopeName),
  loadGrammar: async (scopeName) => {
    const file = grammarFiles.get(scopeName);
    return file ? textmate.parseRawGrammar(readFileSync(file, 'utf8'), file) : null;
  },
});

/** The pieces of `text` whose innermost scope starts with `scope`, as the manifest's grammars colour it. */
export async function textsScoped(host: string, scope: string, text: string): Promise<string[]> {
  const grammar = await registry.loadGrammar(host);
  if (!grammar) throw new Error(`No grammar for ${host}.`);
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter(({ scopes }) => scopes.at(-1)?.startsWith(scope))
      .map(({ startIndex, endIndex }) => line.slice(startIndex, endIndex));
  });
}
