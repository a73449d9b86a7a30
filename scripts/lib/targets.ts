import { existsSync } from 'node:fs';

/** The platforms of `vsce --target`, each with the platform of the TypeScript binary that runs there. */
const COMPILER_PLATFORMS: ReadonlyMap<string, string> = new Map([
  ['win32-x64', 'win32-x64'],
  ['win32-arm64', 'win32-arm64'],
  ['darwin-x64', 'darwin-x64'],
  ['darwin-arm64', 'darwin-arm64'],
  ['linux-x64', 'linux-x64'],
  ['linux-arm64', 'linux-arm64'],
  ['linux-armhf', 'linux-arm'],
  // The Linux binaries are statically linked.
  ['alpine-x64', 'linux-x64'],
  ['alpine-arm64', 'linux-arm64'],
]);

export function compilerPlatformOf(target: string): string {
  const platform = COMPILER_PLATFORMS.get(target);
  if (platform) return platform;
  throw new Error(`There is no target '${target}'. Choose from: ${[...COMPILER_PLATFORMS.keys()].join(', ')}.`);
}

export function hostTarget(): string {
  const system = process.platform === 'linux' && existsSync('/etc/alpine-release') ? 'alpine' : process.platform;
  return `${system}-${process.arch === 'arm' ? 'armhf' : process.arch}`;
}
