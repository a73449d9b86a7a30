/** A real Java project, as the benchmark needs it: with and without its sources, and with ten times as many. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { layFixture } from '../support/fixture.js';

const filesIn = (folder: string) => fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).toSorted();

function copyOf(folder: string, filter: (source: string) => boolean) {
  const copy = layFixture({ files: new Map() });
  fs.cpSync(folder, copy, { recursive: true, filter });
  return copy;
}

/** With no pom either, and so no jar. */
export const withoutSources = (folder: string) => copyOf(folder, (source) => !/\.java$|\/pom\.xml$/.test(source));

/** Nine more copies of each source, in packages that no bean names. */
export function withUnnamedSources(folder: string) {
  const copy = copyOf(folder, () => true);
  for (const file of filesIn(folder).filter((name) => name.endsWith('.java') && name.includes('/java/'))) {
    const text = fs.readFileSync(`${folder}/${file}`, 'latin1');
    for (let n = 1; n < 10; n++) {
      const target = `${copy}/${file.replace('/java/', `/java/copy${n}/`)}`;
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(target, text.replace(/^package /m, `package copy${n}.`), 'latin1');
    }
  }
  return copy;
}

/** A place to complete at: the first property of a bean whose class is in source, in the largest bean file that has one. */
export function propertySiteIn(folder: string) {
  const files = filesIn(folder);
  const sizeOf = (file: string) => fs.statSync(`${folder}/${file}`).size;
  for (const file of files.filter((name) => name.endsWith('.xml')).toSorted((a, b) => sizeOf(b) - sizeOf(a))) {
    const xml = fs.readFileSync(`${folder}/${file}`, 'utf8').replace(/<!--[^]*?-->/g, '');
    for (const [, anchor = '', className = '', wanted = ''] of xml.matchAll(
      /(class="([\w.]+)"[^<>]*[^/]>\s*<property name=")(\w+)"/g,
    )) {
      const isInSource = files.some((name) => name.endsWith(`/${className.replaceAll('.', '/')}.java`));
      if (isInSource && xml.indexOf(anchor) === xml.lastIndexOf(anchor)) return { file, anchor, wanted };
    }
  }
  return assert.fail('no bean has a property and a class in source');
}
