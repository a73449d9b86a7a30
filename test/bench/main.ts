/**
 * `npm run bench -- [--only typing,edits] [--java <folder> --peer "<command>"]`
 * Every figure is a ratio of two measurements from this one run.
 */
import assert from 'node:assert/strict';
import os from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { once } from '../../server/src/base/collections.js';
import { COMMAND } from '../support/check.js';
import { repository } from '../support/fixture.js';
import { startServer } from './client.js';
import { generateComponents } from './components.js';
import { alternating, familyOf, median, memoryOf, quantile, run, timed, type Run } from './measure.js';
import { runtimeRows } from './runtime.js';
import { beanPathOf, generateWorkspace, importedBy, sourceOf, sourcePathOf, type Size } from './workspace.js';
import { propertySiteIn, withoutSources, withUnnamedSources } from './java.js';

const { values: flags } = parseArgs({
  options: { only: { type: 'string' }, java: { type: 'string' }, peer: { type: 'string' } },
});
const TSC = `${repository}/node_modules/typescript/bin/tsc`;
const LSP = [COMMAND, 'lsp', '--stdio'];
const SIZE: Size = { classes: 5000, beans: 5000, beansPerFile: 100 };
const LAST = SIZE.classes - 1;
const folder = generateWorkspace(SIZE);

function report(what: string, ours: number, against: number, unit: string, limit?: number) {
  const verdict = limit === undefined ? '' : `${limit}${ours / against > limit ? ', **missed**' : ''}`;
  const figure = (value: number) => `${value.toFixed(value < 20 ? 1 : 0)} ${unit}`;
  console.log(`| ${what} | ${figure(ours)} | ${figure(against)} | ${(ours / against).toFixed(2)} | ${verdict} |`);
}

async function succeeding(command: string, args: string[], cwd: string) {
  const result = await run(command, args, cwd);
  assert.equal(result.status, 0, result.stdout);
  return result;
}

const check = (where: string) => () => succeeding(process.execPath, [COMMAND, 'check'], where);
const timeOf = (runs: Run[] = []) => median(runs.map(({ ms }) => ms));
const peakOf = (runs: Run[] = []) => median(runs.map(({ peakMb }) => peakMb));
const baselines = once(() => alternating(5, check(folder), () => succeeding(process.execPath, [TSC], folder)));

interface Typist {
  args: string[];
  file: string;
  /** The cursor stands after its last occurrence. */
  anchor: string;
  wanted: string;
  decorates?: boolean;
}

const inBeanFile = (n: number): Typist => ({
  args: LSP,
  file: beanPathOf(n, SIZE),
  anchor: '<property name="',
  wanted: `only${n}`,
});
const inSource = (n: number): Typist => ({
  args: [TSC, '--lsp', '--stdio'],
  file: sourcePathOf(n),
  anchor: 'length * this.',
  wanted: `only${n}`,
});

/** From the start to the first right completion; then, after each pause, a keystroke that asks for completion. */
async function typing({ args, file, anchor, wanted, decorates }: Typist, pauses: number[], where = folder) {
  const start = performance.now();
  const server = await startServer(args, where);
  const position = server.open(file, anchor);
  while (!(await server.offers(file, position, wanted))) await sleep(25);
  const first = performance.now() - start;
  const below = { line: position.line + 1, character: 0 };
  const times: number[] = [];
  for (const pause of pauses) {
    await sleep(pause);
    server.change(file, { range: { start: below, end: below }, text: ' ' });
    times.push(await timed(async () => assert.ok(await server.offers(file, position, wanted))));
    if (decorates) server.decorate(file);
  }
  server.stop();
  return { first, p95: quantile(times, 0.95) };
}

const medianOf = (runs: { first: number; p95: number }[] = [], key: 'first' | 'p95') =>
  median(runs.map((one) => one[key]));

async function editSession() {
  const server = await startServer(LSP, folder);
  const beanFile = beanPathOf(LAST, SIZE);
  const position = server.open(beanFile, '<property name="');
  await server.settled();
  return { server, beanFile, position };
}

const SUITES: Record<string, () => Promise<void> | void> = {
  async check() {
    const [checks, compilations] = await baselines();
    report('`beanlens check`, against `tsc --noEmit`', timeOf(checks), timeOf(compilations), 'ms', 2);
  },

  async components() {
    const where = generateComponents(SIZE.classes);
    const [ours, theirs] = await alternating(3, check(where), () => succeeding(process.execPath, [TSC], where));
    report('`beanlens check` of scanned components, against `tsc --noEmit`', timeOf(ours), timeOf(theirs), 'ms', 2);
  },

  async typing() {
    const hurried = Array.from({ length: 200 }, () => 20);
    const [ours, theirs] = await alternating(
      3,
      () => typing(inBeanFile(LAST), hurried),
      () => typing(inSource(LAST), hurried),
    );
    report(
      "start to first completion, against TypeScript's server",
      medianOf(ours, 'first'),
      medianOf(theirs, 'first'),
      'ms',
      1.5,
    );
    report(
      "keystroke to completion, p95, against TypeScript's server",
      medianOf(ours, 'p95'),
      medianOf(theirs, 'p95'),
      'ms',
      0.5,
    );
  },

  async pace() {
    // Beans of other files refer to this file's.
    const middle = 2599;
    const pauses = Array.from({ length: 200 }, (_, key) => 50 + ((key * 77) % 200));
    const naming = { ...inBeanFile(middle), decorates: true };
    const referring = { ...naming, anchor: ' ref="', wanted: `service${importedBy(middle)}` };
    const [names, references, theirs] = await alternating(
      3,
      ...[naming, referring, inSource(middle)].map((typist) => () => typing(typist, pauses)),
    );
    report(
      "the same at a person's pace, among an editor's other requests",
      medianOf(names, 'p95'),
      medianOf(theirs, 'p95'),
      'ms',
      1,
    );
    report(
      'the same for a reference, among 5,000 beans',
      medianOf(references, 'p95'),
      medianOf(theirs, 'p95'),
      'ms',
      1,
    );
  },

  async edits() {
    const [checks] = await baselines();
    const { server } = await editSession();
    const edit = async (n: number) => {
      server.open(sourcePathOf(n));
      const times: number[] = [];
      for (const [field, faults] of [
        ['setRetries(retries: boolean)', n % 7 > 1 ? 1 : 0],
        ['setTries(retries: number)', 1],
        [undefined, 0],
      ] as const) {
        server.change(sourcePathOf(n), { text: sourceOf(n, field) });
        times.push(await timed(() => server.settled()));
        assert.equal(server.diagnosticsOf(beanPathOf(n, SIZE)).length, faults);
      }
      return times;
    };
    const times: number[] = [];
    for (let n = 125; n < SIZE.classes; n += 250) times.push(...(await edit(n)));
    report(
      'an edit to a class, to fresh diagnostics everywhere, against `check`',
      median(times),
      timeOf(checks),
      'ms',
      0.1,
    );
    report('the same for the class that all others depend on', median(await edit(0)), timeOf(checks), 'ms');
    server.stop();
  },

  async java() {
    const { java, peer } = flags;
    if (java === undefined || peer === undefined) return;
    const [bare, padded] = [withoutSources(java), withUnnamedSources(java)];
    const typist = { ...propertySiteIn(java), args: LSP };
    const firstCompletion = async () => ({
      ms: (await typing(typist, [], java)).first,
      peakMb: 0,
      processes: 1,
      status: 0,
      stdout: '',
    });
    const spring = () => succeeding('sh', ['-c', `exec ${peer}`], java);
    const [ours = [], theirs, ofBare, ofPadded, firsts] = await alternating(
      9,
      check(java),
      spring,
      check(bare),
      check(padded),
      firstCompletion,
    );
    assert.equal(Math.max(...ours.map(({ processes }) => processes)), 1, 'a compiler was started');
    report(
      "`check` of a Java project with its sources, against Spring's reader",
      timeOf(ours),
      timeOf(theirs),
      'ms',
      3,
    );
    report('the same without its sources and poms', timeOf(ofBare), timeOf(theirs), 'ms', 0.5);
    report('its first completion, against its `check`', timeOf(firsts), timeOf(ours), 'ms', 1);
    report('its `check` with ten times the sources, against the same without', timeOf(ofPadded), timeOf(ours), 'ms');
  },

  async scaling() {
    for (const [layout, perFile] of Object.entries({ 'in files of 100': 100, 'in one file': Infinity })) {
      const [few, many] = [5000, 50_000].map((beans) =>
        generateWorkspace({ classes: 500, beans, beansPerFile: Math.min(perFile, beans) }),
      );
      const [small, large] = await alternating(3, check(few ?? ''), check(many ?? ''));
      report(`50,000 beans ${layout}, against 5,000: time`, timeOf(large), timeOf(small), 'ms', 12);
      report(`50,000 beans ${layout}, against 5,000: memory`, peakOf(large), peakOf(small), 'MB', 12);
    }
  },

  async memory() {
    const [checks, compilations] = await baselines();
    const { server, beanFile, position } = await editSession();
    report('peak memory of `check` and its compiler, against `tsc`', peakOf(checks), peakOf(compilations), 'MB', 2);
    server.open(sourcePathOf(LAST));
    const below = { line: position.line + 1, character: 0 };
    const samples: number[] = [];
    for (let edit = 1; edit <= 2000; edit++) {
      if (edit % 2 === 0) server.change(beanFile, { range: { start: below, end: below }, text: ' ' });
      else server.change(sourcePathOf(LAST), { text: sourceOf(LAST, `setRetries(retries: number, edit = ${edit})`) });
      assert.ok(await server.offers(beanFile, position, `only${LAST}`));
      if (edit % 25 > 0) continue;
      await server.settled();
      samples.push(memoryOf(server.pid, 'VmRSS'));
    }
    report(
      'peak memory of server and compiler over 2,000 edits, against `tsc`',
      memoryOf(server.pid, 'VmHWM'),
      peakOf(compilations),
      'MB',
      2,
    );
    report(
      'their memory in the last 500 edits, against the second 500',
      median(samples.slice(60)),
      median(samples.slice(20, 40)),
      'MB',
      1.1,
    );
    server.stop();
  },

  async idle() {
    const [, compilations] = await baselines();
    const plain = generateWorkspace({ ...SIZE, beans: 0 });
    const server = await startServer(LSP, plain);
    server.open(sourcePathOf(LAST));
    await server.settled();
    assert.equal(familyOf(server.pid).length, 1, 'a compiler was started');
    report(
      'memory in a workspace with no bean file, against `tsc`',
      memoryOf(server.pid, 'VmHWM'),
      peakOf(compilations),
      'MB',
    );
    server.stop();
  },

  runtime() {
    for (const { what, plain, beanlens, awilix } of runtimeRows()) {
      report(`${what}, against plain code`, beanlens, plain, 'ms', 2);
      report('awilix, likewise', awilix, plain, 'ms');
    }
  },
};

console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.version}\n`);
console.log('| What | Measured | Against | Ratio | At most |\n| --- | --- | --- | --- | --- |');
for (const name of flags.only?.split(',') ?? Object.keys(SUITES)) {
  const suite = SUITES[name] ?? assert.fail(`There is no suite '${name}'; expected ${Object.keys(SUITES).join(', ')}.`);
  await suite();
}
