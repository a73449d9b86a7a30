/** Starts samples in Spring, all in one JVM. It needs a JDK and Spring's jars, so no test calls it. */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { NAMES, type Sample } from './generator.js';

const DEBIAN_JARS = [
  'spring3-core',
  'spring3-beans',
  'spring3-context',
  'spring3-aop',
  'spring3-expression',
  'commons-logging',
];
const classPath = process.env.SPRING_CLASS_PATH ?? DEBIAN_JARS.map((name) => `/usr/share/java/${name}.jar`).join(':');

const BASE = 'http://www.springframework.org/schema/';
const prefixes = ['p', 'util', 'context'].map((name) => `xmlns:${name}="${BASE}${name}"`);
// Spring finds these in its jars. They supply the defaults of attributes.
const schemas = ['beans', 'util', 'context'].map((name) => `${BASE}${name} ${BASE}${name}/spring-${name}.xsd`);
const NAMESPACES = `xmlns="${BASE}beans" ${prefixes.join(' ')} xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${schemas.join(' ')}"`;

/** Writes a sample into a folder of its own, with the names that one side has for classes and for that folder. */
export function writeSample(root: string, { seed, files }: Sample, classPrefix: string): string {
  const folder = path.join(root, `s${seed}`);
  for (const [name, text] of Object.entries(files)) {
    const whole = text
      .replace(/^<beans/, `<beans ${NAMESPACES}`)
      .replace(/@(Part|Gear)/g, (_, twin: string) => classPrefix + twin)
      .replaceAll('classpath:', `classpath:s${seed}/`);
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), whole);
  }
  return path.join(folder, 'beans.xml');
}

/** The outcome of each start of each sample. */
export function startInSpring(samples: readonly Sample[]): string[][] {
  const root = fs.mkdtempSync(path.join(tmpdir(), 'beanlens-spring-'));
  try {
    const lines = samples.flatMap((sample) => {
      const file = writeSample(root, sample, 'Twins$');
      return sample.starts.map(({ profiles, variables }) =>
        [
          file,
          profiles.join(),
          Object.entries(variables)
            .map((entry) => entry.join('='))
            .join(),
          NAMES.join(),
        ].join('\t'),
      );
    });
    fs.writeFileSync(path.join(root, 'starts.tsv'), lines.join('\n'));
    execFileSync('javac', ['-proc:none', '-cp', classPath, '-d', root, path.join(import.meta.dirname, 'Twins.java')]);
    const flags = [
      '--add-opens',
      'java.base/java.lang=ALL-UNNAMED',
      '-XX:+UseSerialGC',
      '-Djavax.xml.accessExternalSchema=',
      '-cp',
      classPath + path.delimiter + root,
    ];
    const output = execFileSync('java', [...flags, 'Twins', path.join(root, 'starts.tsv')], {
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    const outcomes = output.split('\n');
    return samples.map(({ starts }) => outcomes.splice(0, starts.length));
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}
