// `npm run package -- [--target <platform>] [--out <file.vsix>]`
import { parseArgs } from 'node:util';
import { fromUserFolder, runScript } from './lib/project.js';
import { hostTarget } from './lib/targets.js';
import { vsixPath, writeVsix } from './lib/vsix.js';

await runScript(async () => {
  const { values } = parseArgs({ options: { target: { type: 'string' }, out: { type: 'string' } } });
  const target = values.target ?? hostTarget();
  const out = values.out ? fromUserFolder(values.out) : vsixPath(target);
  await writeVsix(target, out);
  console.log(`Wrote ${out}`);
});
