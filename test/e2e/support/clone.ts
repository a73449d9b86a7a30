import { cpSync, existsSync } from 'node:fs';
import path from 'node:path';
import { fromRoot, root } from '../../../scripts/lib/project.js';
import { run } from './processes.js';

/** What `npm run` added for this checkout would let a script elsewhere find our tools and settings. */
export const USER_ENVIRONMENT: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|cache))|INIT_CWD)/.test(name)),
  ),
  PATH: process.env.PATH?.split(path.delimiter)
    .filter((folder) => !folder.endsWith('node_modules/.bin'))
    .join(path.delimiter),
};

/** Makes `folder` a new git repository with the files of this checkout, uncommitted changes included. */
export function cloneWorkingTree(folder: string): void {
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root }).split('\0');
  for (const file of files) {
    if (file !== '' && existsSync(fromRoot(file))) cpSync(fromRoot(file), path.join(folder, file));
  }
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  run('git', ['init'], { cwd: folder });
  run('git', ['add', '.'], { cwd: folder });
  run('git', [...identity, 'commit', '--message', 'Snapshot'], { cwd: folder });
}
