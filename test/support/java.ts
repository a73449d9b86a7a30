/** Java projects on a machine of the test's own: it has no JDK, and its home is the project's `.home`. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { Service } from '../../server/src/service/service.js';
import type { Host } from '../../server/src/workspace/host.js';
import { nodeHost } from '../../server/src/workspace/node-host.js';
import { diagnosticsIn } from './check.js';
import { layFixture, parseFixture, repository, writeFile, type Mark } from './fixture.js';

export const JAVA_FIXTURES = `${repository}/test/fixtures/java`;
export const JAVA_PROJECT = '//- no defaults\n//- pom.xml\n<project/>\n';
export const WITHOUT_JDK: Host = { ...nodeHost, environment: { HOME: '/nowhere' } };

/** Built from the sources in `test/fixtures/java/library`. */
export const depotJar = (name = 'depot') => fs.readFileSync(`${JAVA_FIXTURES}/library/${name}.jar`);

export function checkJava(folder: string, host: Host) {
  const service = new Service({ host });
  service.workspace.setFolders([folder]);
  try {
    const diagnostics = diagnosticsIn(service, folder);
    assert.equal(service.isCompilerRunning, false);
    return diagnostics;
  } finally {
    service.dispose();
  }
}

/** Like `expectDiagnostics`, but the mark of any but an error has its severity too: `«unknown-class warning:a.B»`. */
export function expectInJava(source: string | string[], binaries: Record<string, Uint8Array> = {}) {
  const fixture = parseFixture(JAVA_PROJECT, ...[source].flat());
  const folder = layFixture(fixture);
  for (const [name, bytes] of Object.entries(binaries)) writeFile(folder, name, bytes);
  const diagnostics = checkJava(folder, { ...nodeHost, environment: { HOME: `${folder}/.home` } });
  const describe = ({ file, label, start, end }: Mark) =>
    `${file}@${start} ${label} «${fixture.files.get(file)?.slice(start, end)}»`;
  const actual = diagnostics.map((found) =>
    describe({ ...found, label: `${found.code} ${found.severity}`.replace(' error', '') }),
  );
  assert.deepEqual(
    actual.toSorted(),
    fixture.marks.map(describe).toSorted(),
    [...actual, ...diagnostics.map(({ message }) => message)].join('\n'),
  );
  return diagnostics;
}

/** The beans of one file of `test/fixtures/java/spring` that Beanlens flags, and those that Spring could not make. */
export function verdictsOn(file: string, host: Host) {
  const cases = `${JAVA_FIXTURES}/spring`;
  const xml = fs.readFileSync(`${cases}/${file}`, 'utf8');
  const folder = layFixture({
    files: new Map([
      ['pom.xml', '<project/>'],
      [file, xml],
    ]),
  });
  fs.cpSync(`${cases}/src`, `${folder}/src`, { recursive: true });
  const lineAt = (offset: number) => xml.slice(xml.lastIndexOf('\n', offset), xml.indexOf('\n', offset)).trim();
  const alarms = checkJava(folder, host).filter(({ severity }) => severity !== 'hint');
  const record = fs.readFileSync(`${cases}/failing.txt`, 'utf8').split('\n');
  return {
    flagged: alarms.map(({ start }) => lineAt(start)),
    failing: record.filter((line) => line.startsWith(`${file} `)).map((line) => line.slice(file.length + 1)),
  };
}

export const VERDICT_FILES = fs.readdirSync(`${JAVA_FIXTURES}/spring`).filter((name) => name.endsWith('.xml'));
