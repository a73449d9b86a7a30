import assert from 'node:assert/strict';
import fs from 'node:fs';
import manifest from '../../package.json' with { type: 'json' };
import { repository } from '../support/fixture.js';

describe("the extension's page", () => {
  const page = fs.readFileSync(`${repository}/client/page.md`, 'utf8');

  it('needs neither the network nor the repository', () => {
    assert.doesNotMatch(page, /\]\(|<img|npm start/);
  });

  it('names every command and setting', () => {
    const { commands, configuration } = manifest.contributes;
    for (const name of [...commands.map(({ title }) => title), ...Object.keys(configuration.properties)])
      assert.match(page, new RegExp(`^\\| \`?${name}`, 'm'));
  });
});
