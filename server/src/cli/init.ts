import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { folderOf, joinPath } from '../base/paths.js';
import { DEFAULT_BEAN_FILE, newBeanFile } from '../features/project/new-bean-file.js';
import { defaultModuleFor } from '../service/compilation.js';
import { nodeHost } from '../workspace/node-host.js';
import { printable } from './pretty.js';
import { absolutePath, createService, displayPath } from './session.js';
import { parseCommandLine, UsageError } from './usage.js';

const asArgument = (path: string): string => printable(displayPath(path)).replace(/^.*\s.*$/, '"$&"');

function create(argument: string): string {
  const given = absolutePath(argument);
  const isFolder = /[\\/]$/.test(argument) || statSync(given, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder ? joinPath(given, DEFAULT_BEAN_FILE) : given;
  if (!file.endsWith('.xml')) throw new UsageError(`'${argument}' is neither a folder nor the name of an .xml file.`);
  const service = createService(nodeHost);
  const project = service.workspace.projectOf(file);
  const { conventions } = project.language;
  mkdirSync(folderOf(file), { recursive: true });
  writeFileSync(file, newBeanFile(conventions), { flag: 'wx' });
  const out = defaultModuleFor(service.workspace.files, project, file);
  return [
    `Wrote ${printable(displayPath(file))}. Add a <bean id="…" class="…"/> to it for each object, then:`,
    '  npx beanlens check',
    ...(conventions.isCompiled ? [`  npx beanlens compile ${asArgument(file)} --out ${asArgument(out)}`] : []),
  ].join('\n');
}

export function init(args: readonly string[]): number {
  const { positionals } = parseCommandLine(args, {});
  if (positionals.length > 1) throw new UsageError('init takes one file or folder.');
  try {
    process.stdout.write(`${create(positionals[0] ?? '.')}\n`);
    return 0;
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && 'path' in error)) throw error;
    const path = printable(displayPath(absolutePath(String(error.path))));
    const cause =
      error.code === 'EEXIST' ? `${path} exists, so it is left as it is.` : `Cannot write: ${error.message}`;
    process.stderr.write(`beanlens: ${cause}\n`);
    return 1;
  }
}
