import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { startInOurs } from './ours.js';
import { verdictsOf, type Recorded } from './verdicts.js';

describe('against Spring', () => {
  it('the recorded configurations give what they gave there', () => {
    const lines = fs
      .readFileSync(path.join(import.meta.dirname, 'recorded.jsonl'), 'utf8')
      .trim()
      .split('\n');
    const samples = lines.map((line) => JSON.parse(line) as Recorded);
    const results = startInOurs(samples);
    const verdicts = samples.flatMap((sample, index) =>
      verdictsOf(sample, results[index] ?? { errors: [] }).map((verdict) => ({ seed: sample.seed, ...verdict })),
    );
    assert.deepEqual(
      verdicts.filter(({ difference }) => difference),
      [],
    );
    const alike = verdicts.filter(({ kind }) => kind === 'starts with the same beans and calls');
    assert.ok(alike.length > 0.9 * verdicts.length, `only ${alike.length} of ${verdicts.length} starts are just alike`);
  });
});
