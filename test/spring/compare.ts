/** `npx tsx test/spring/compare.ts [count] [first seed] [--record]` holds Beanlens against Spring on generated configurations. */
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { generate } from './generator.js';
import { startInOurs } from './ours.js';
import { startInSpring } from './spring.js';
import { verdictsOf } from './verdicts.js';

const BATCH_SIZE = 250;

const { values, positionals } = parseArgs({ options: { record: { type: 'boolean' } }, allowPositionals: true });
const [count = 500, first = 1] = positionals.map(Number);
const samples = Array.from({ length: count }, (_, index) => generate(first + index));
const outcomes = startInSpring(samples);
const recorded = samples.map((sample, index) => ({ ...sample, outcomes: outcomes[index] ?? [] }));
if (values.record)
  fs.writeFileSync(
    path.join(import.meta.dirname, 'recorded.jsonl'),
    recorded.map((one) => `${JSON.stringify(one)}\n`).join(''),
  );

const counts = new Map<string, number>();
for (let batch = recorded.splice(0, BATCH_SIZE); batch.length > 0; batch = recorded.splice(0, BATCH_SIZE)) {
  const results = startInOurs(batch);
  for (const [index, sample] of batch.entries()) {
    for (const { kind, difference } of verdictsOf(sample, results[index] ?? { errors: [] })) {
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      if (difference === undefined) continue;
      console.log(`Seed ${sample.seed}: ${difference}\n`);
      process.exitCode = 1;
    }
  }
}
for (const [kind, total] of counts) console.log(`${total} ${kind}`);
