import { chmodSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { lazyLibraries, libraryBuilds } from './lazy-libraries.js';
import { thirdPartyNotices } from './notices.js';
import { root } from './project.js';

// The `main` of jsonc-parser is a UMD file whose imports a bundler cannot follow.
const FOR_NODE: BuildOptions = {
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
};

// Node starts CommonJS sooner than ES modules, and less text sooner than more. Names stay, for the stack traces.
const QUICK_TO_LOAD: BuildOptions = { ...FOR_NODE, minifyWhitespace: true, minifySyntax: true };

const COMMAND: BuildOptions = {
  ...QUICK_TO_LOAD,
  entryPoints: { cli: 'server/src/cli/main.ts' },
  define: { 'import.meta.filename': '__filename' },
  plugins: [lazyLibraries],
  banner: { js: '#!/usr/bin/env node' },
};

const EXTENSION: BuildOptions = {
  ...FOR_NODE,
  entryPoints: { extension: 'client/src/extension.ts' },
  external: ['vscode'],
};

const GRAPH_PAGE: BuildOptions = {
  entryPoints: [
    { in: 'client/webview/main.ts', out: 'graph' },
    { in: 'client/webview/style.css', out: 'graph' },
  ],
  format: 'iife',
};

/** Writes the command, the extension and the licences of what they bundle. */
export async function writeBundles(outdir: string, sourcemap: boolean): Promise<void> {
  const libraries = libraryBuilds(outdir).map((library) => ({ ...QUICK_TO_LOAD, ...library }));
  const results = await Promise.all(
    [COMMAND, EXTENSION, GRAPH_PAGE, ...libraries].map((options) =>
      build({ absWorkingDir: root, outdir, sourcemap, bundle: true, ...options, metafile: true }),
    ),
  );
  chmodSync(path.join(outdir, 'cli.cjs'), 0o755);
  const bundledFiles = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(path.join(outdir, 'THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(bundledFiles));
}
