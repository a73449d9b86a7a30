/** Follows imports from some files, and lists the beans in the order in which they load. */
import type { BeanDefinition, BeanFile, Import } from '../model/definitions.js';
import { addTo } from '../base/collections.js';
import { fileNameOf } from '../base/paths.js';

/** What a resource path leads to. */
export interface Found {
  readonly files: readonly string[];
  /** Finding none is a fault. Not so for a jar's file, a URL, a placeholder or `classpath*:`. */
  readonly isRequired: boolean;
  /** Files that we cannot see may answer to the path. */
  readonly mayBeElsewhere: boolean;
}

export interface Loader {
  beanFile(path: string, isFragment: boolean): BeanFile | undefined;
  importedBy(file: string, declaration: Import): Found;
}

export interface Loaded {
  readonly files: ReadonlyMap<string, BeanFile>;
  readonly beans: readonly BeanDefinition[];
  /** The files that each file imports. */
  readonly imported: ReadonlyMap<string, readonly string[]>;
  /** The profiles around the import that loads a file. */
  readonly importProfiles: ReadonlyMap<string, readonly string[]>;
  readonly openedBy: string | undefined;
}

type Step = { file: BeanFile; profiles: readonly string[] } | { from: string; declaration: Import } | BeanDefinition;

const startOf = (step: BeanDefinition | Import): number => ('resource' in step ? step.resource.start : step.start);

const linksOf = ({ imports, unmodelled }: BeanFile): string =>
  JSON.stringify([unmodelled[0]?.what, imports.map(({ resource, ...rest }) => [resource.text, rest])]);

/** Whether two versions of a file load the same others, and leave a context equally open. */
export const loadAlike = (a: BeanFile, b: BeanFile): boolean => linksOf(a) === linksOf(b);

export function loadFiles(loader: Loader, roots: readonly BeanFile[]): Loaded {
  const files = new Map<string, BeanFile>();
  const imported = new Map<string, string[]>();
  const importProfiles = new Map<string, readonly string[]>();
  const beans: BeanDefinition[] = [];
  let openedBy: string | undefined;

  // A stack, not recursion: a chain of imports may be of any length.
  const pending: Step[] = roots.map((file) => ({ file, profiles: [] })).toReversed();
  for (let step = pending.pop(); step; step = pending.pop()) {
    if ('anchor' in step) beans.push(step);
    else if ('declaration' in step) {
      const { from, declaration } = step;
      const found = loader.importedBy(from, declaration);
      if (found.mayBeElsewhere || (found.isRequired && found.files.length === 0)) {
        openedBy ??= `the import of '${declaration.resource.text}' in ${fileNameOf(from)}`;
      }
      const profiles = [...(importProfiles.get(from) ?? []), ...declaration.profiles];
      for (const path of found.files.toReversed()) {
        const file = loader.beanFile(path, declaration.isEntity);
        addTo(imported, from, path);
        if (file) pending.push({ file, profiles });
      }
    } else if (!files.has(step.file.path)) {
      const { path, imports, unmodelled } = step.file;
      files.set(path, step.file);
      if (step.profiles.length > 0) importProfiles.set(path, step.profiles);
      if (unmodelled[0]) openedBy ??= `${unmodelled[0].what} in ${fileNameOf(path)}`;
      if (imports.length === 0) for (const bean of step.file.beans) beans.push(bean);
      else {
        for (const next of [...step.file.beans, ...imports].toSorted((a, b) => startOf(a) - startOf(b)).toReversed())
          pending.push('resource' in next ? { from: path, declaration: next } : next);
      }
    }
  }
  return { files, beans, imported, importProfiles, openedBy };
}
