// Runs the tests' TypeScript. tsx would name each closure as it is made, which halves the speed of the code under test.
import { existsSync, readFileSync } from 'node:fs';
import { register } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.setSourceMapsEnabled(true);
  register(import.meta.url);
}

/** @type {import('node:module').ResolveHook} */
export function resolve(specifier, context, nextResolve) {
  const isOurs = specifier.startsWith('.') && context.parentURL?.endsWith('.ts');
  const source = isOurs ? new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL) : undefined;
  return source && existsSync(source) ? { url: source.href, shortCircuit: true } : nextResolve(specifier, context);
}

/** @type {import('node:module').LoadHook} */
export async function load(url, context, nextLoad) {
  if (!url.endsWith('.ts')) return nextLoad(url, context);
  const { transform } = await import('esbuild');
  const sourcefile = fileURLToPath(url);
  const options = {
    loader: /** @type {const} */ ('ts'),
    target: `node${process.versions.node}`,
    sourcefile,
    sourcesContent: false,
  };
  const { code } = await transform(readFileSync(sourcefile), { ...options, sourcemap: 'inline' });
  return { format: 'module', source: code, shortCircuit: true };
}
