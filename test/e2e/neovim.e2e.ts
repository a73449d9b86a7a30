import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { fromRoot } from '../../scripts/lib/project.js';
import { makeTemporaryFolder, removeFolder, writeFiles } from './support/folders.js';
import { findOnPath, run } from './support/processes.js';
import { SHOP, SHOP_BEANS } from './support/shop.js';

function documentedSetUp(): string {
  const lua = /```lua\n([^]*?)```/.exec(readFileSync(fromRoot('docs/editors.md'), 'utf8'))?.[1];
  assert(lua, 'docs/editors.md has no Lua');
  return lua;
}

describe('Neovim, set up as the docs say', () => {
  let home: string;
  before(() => (home = makeTemporaryFolder()));
  after(() => removeFolder(home));

  it('gets a diagnostic and a completion, and follows edits in the buffer and on disk', () => {
    const [workspace, bin] = [path.join(home, 'shop'), path.join(home, 'bin')];
    writeFiles(workspace, { ...SHOP, 'beans.xml': SHOP_BEANS.replace('ref="database"', 'ref="databse"') });
    writeFiles(home, { 'init.lua': documentedSetUp() });
    mkdirSync(bin);
    symlinkSync(fromRoot('dist/cli.cjs'), path.join(bin, 'beanlens'));

    const script = fromRoot('test/e2e/neovim.lua');
    const printed = run(findOnPath('nvim'), ['--headless', '-n', '-u', '../init.lua', 'beans.xml', '-S', script], {
      cwd: workspace,
      env: { HOME: home, PATH: `${bin}${path.delimiter}${process.env.PATH}` },
    });

    const seen = JSON.parse(printed);
    assert.equal(seen.error, undefined);
    assert.equal(seen.line, 6);
    assert.match(seen.message, /databse.*database/);
    assert(seen.completions.includes('database'), `completions: ${seen.completions}`);
  });
});
