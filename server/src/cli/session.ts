/** The service, opened on the paths of a command line. */
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Service } from '../service/service.js';
import { unique } from '../base/collections.js';
import { folderOf, isWithin, normalizePath, relativePath } from '../base/paths.js';
import type { Host } from '../workspace/host.js';
import { nodeHost } from '../workspace/node-host.js';
import { tuneForOneRun } from './engine.js';
import { UsageError } from './usage.js';

export interface Session {
  readonly service: Service;
  /** The arguments, made absolute. */
  readonly paths: readonly string[];
  /** The folders whose changes matter. */
  readonly folders: readonly string[];
  readonly includes: (path: string) => boolean;
}

export const absolutePath = (path: string): string => normalizePath(resolve(path));

/** Relative to the working folder, with `/`. */
export const displayPath = (path: string): string => relativePath(absolutePath('.'), path);

export const createService = (host: Host): Service =>
  new Service({ host, compilerPath: process.env['BEANLENS_COMPILER'] });

export function openSession(args: readonly string[], watches = false): Session {
  const service = createService(watches ? nodeHost : tuneForOneRun(nodeHost));
  const { workspace } = service;
  const given = (args.length > 0 ? args : ['.']).map((argument) => {
    if (!existsSync(argument)) throw new UsageError(`There is no file or folder '${argument}'.`);
    const path = absolutePath(argument);
    return { path, folder: statSync(argument).isDirectory() ? path : folderOf(path) };
  });
  const cwd = absolutePath('.');
  const projects = given.map(({ folder }) => workspace.projectOf(`${folder}/beans.xml`));
  // Java's files see the whole workspace folder, which here is the working one.
  const needsCwd = given.some(
    ({ folder }, index) => isWithin(cwd, folder) && projects[index]?.language.conventions.joinsModules,
  );
  const folders = unique([...(needsCwd ? [cwd] : []), ...given.map(({ folder }) => folder)]);
  workspace.setFolders(folders);
  for (const { path, folder } of given) if (path !== folder) workspace.include(path);
  const paths = given.map(({ path }) => path);
  const watched = unique([
    ...folders,
    ...projects.filter(({ language }) => !language.conventions.joinsModules).map(({ root }) => root),
  ]);
  return { service, paths, folders: watched, includes: (path) => paths.some((own) => isWithin(own, path)) };
}
