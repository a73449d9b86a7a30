import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { Service } from '../../server/src/service/service.js';
import { nodeHost } from '../../server/src/workspace/node-host.js';
import { layFixture, parseFixture, repository, type Mark } from './fixture.js';

export const COMMAND = `${repository}/dist/cli.cjs`;

/** Runs the built command. */
export function beanlens(
  args: string[],
  cwd: string,
  options: { env?: Record<string, string>; nodeFlags?: string[] } = {},
) {
  const env = { ...process.env, NO_COLOR: '', FORCE_COLOR: undefined, ...options.env };
  return spawnSync(process.execPath, [...(options.nodeFlags ?? []), COMMAND, ...args], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
}

export function openService(folder: string) {
  const service = new Service({ host: nodeHost });
  service.workspace.setFolders([folder]);
  return service;
}

export function diagnosticsIn(service: Service, folder: string) {
  const reports = service.check();
  assert.equal(service.compilerFailure, undefined);
  assert.ifError(reports.find(({ internalError }) => internalError)?.internalError);
  return reports.flatMap(({ diagnostics }) =>
    diagnostics.map(({ cause: _cause, ...found }) => ({ ...found, file: found.file.slice(folder.length + 1) })),
  );
}

const shared = new Service({ host: nodeHost });

/** One service goes from folder to folder, as starting its compiler takes longer than most tests. */
export function serviceOn(folder: string) {
  shared.workspace.setFolders([]);
  shared.workspace.setFolders([folder]);
  return shared;
}

export const checkFolder = (folder: string) => diagnosticsIn(serviceOn(folder), folder);

/**
 * Asserts that a fixture's diagnostics, hints too, are exactly its `«code:text»` marks, and returns them.
 * A fixture without marks must be quiet.
 */
export function expectDiagnostics(...sources: string[]) {
  const fixture = parseFixture(...sources);
  const diagnostics = checkFolder(layFixture(fixture));
  const describe = ({ file, label, start, end }: Mark) =>
    `${file}@${start} ${label} «${fixture.files.get(file)?.slice(start, end)}»`;
  const actual = diagnostics.map((found) => describe({ ...found, label: found.code })).toSorted();
  const expected = fixture.marks.map(describe).toSorted();
  const messages = diagnostics.map(({ code, message }) => `${code}: ${message}`).join('\n');
  assert.deepEqual(actual, expected, `found:\n${actual.join('\n')}\nexpected:\n${expected.join('\n')}\n\n${messages}`);
  return diagnostics;
}
