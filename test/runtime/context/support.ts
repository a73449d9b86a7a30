import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startContext, type Configuration, type ContextOptions } from '../../../runtime/src/index.js';

const folders: string[] = [];
after(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function folderOf(files: Record<string, string | Buffer>) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'beanlens-context-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export const layout = { module: import.meta.url, project: '.', file: 'beans.xml', classpath: ['src'] };

/** Each definition gets its line from its position, and a plain object unless it says what to create. */
export const definitions = (beans: object[]) =>
  beans.map((bean, index) => ({
    file: 'beans.xml',
    line: index + 1,
    ...(!('produce' in bean) && { create: () => ({}) }),
    ...bean,
  })) as Configuration['beans'];

export const start = (beans: object[], options: ContextOptions = {}, more: Partial<Configuration> = {}) =>
  startContext({ layout, beans: definitions(beans), ...more }, options);

/** A bean that takes the named beans through its constructor and its properties. */
export const linked = (name: string, needs: string[], uses: string[], more = {}) => ({
  name,
  needs,
  uses,
  create: (wiring) => ({ name, needs: needs.map((other) => wiring.bean(other)) }),
  configure: (bean, wiring) => void (bean.uses = uses.map((other) => wiring.bean(other))),
  ...more,
});

export const tick = () => new Promise((done) => setImmediate(done));
