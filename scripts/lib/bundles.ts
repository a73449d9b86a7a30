import { chmodSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { thirdPartyNotices } from './notices.js';
import { root } from './project.js';

// The `main` of jsonc-parser is a UMD file whose imports a bundler cannot follow.
const FOR_NODE: BuildOptions = { platform: 'node', target: 'node20', mainFields: ['module', 'main'] };

const COMMAND: BuildOptions = {
  ...FOR_NODE,
  entryPoints: { cli: 'server/src/cli/main.ts' },
  format: 'esm',
  // Chunks stay beside cli.js, so that `import.meta.url` is the same folder in all of them.
  splitting: true,
  // Less text starts sooner. Names stay, for the stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  chunkNames: 'chunk-[hash]',
  banner: {
    js: [
      '#!/usr/bin/env node',
      "import { createRequire as createBundleRequire } from 'node:module';",
      'const require = createBundleRequire(import.meta.url);',
    ].join('\n'),
  },
};

const EXTENSION: BuildOptions = {
  ...FOR_NODE,
  entryPoints: { extension: 'client/src/extension.ts' },
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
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
  const results = await Promise.all(
    [COMMAND, EXTENSION, GRAPH_PAGE].map((options) =>
      build({ ...options, absWorkingDir: root, outdir, sourcemap, bundle: true, metafile: true }),
    ),
  );
  chmodSync(path.join(outdir, 'cli.js'), 0o755);
  const bundledFiles = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(path.join(outdir, 'THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(bundledFiles));
}
