/** Follows imports from some files as Spring does: in order, again for each import, and under the profiles around it. */
import {
  ALWAYS,
  anyOf,
  both,
  canHold,
  conditionOfProfiles,
  needsDefaultBesideOthers,
  type Atom,
  type Condition,
} from '../model/conditions.js';
import type { Scan } from '../model/components.js';
import { triggersOf } from '../model/configurer-options.js';
import type { BeanDefinition, BeanFile, Import } from '../model/definitions.js';
import { addTo, cached, once } from '../base/collections.js';
import { fileNameOf } from '../base/paths.js';
import { keyOfScan, unionOf, type Scanned, type Scanner } from './scanning.js';

/** What a resource path leads to. */
export interface Found {
  readonly files: readonly string[];
  /** Finding none is a fault. Not so for a jar's file, a URL, a placeholder, a wildcard or `classpath*:`. */
  readonly isRequired: boolean;
  /** Files that we cannot see may answer to the path. */
  readonly mayBeElsewhere: boolean;
}

export interface Imported extends Found {
  /** For a path with placeholders: when it names each of the files. */
  readonly choices?: ReadonlyMap<string, Atom>;
  /** What it names without defining beans. */
  readonly stranger?: string | undefined;
}

export interface Loader {
  /** Absent where no file can have a scan. */
  readonly scanner?: Scanner;
  beanFile(path: string, isFragment: boolean): BeanFile | undefined;
  importedBy(file: string, declaration: Import): Imported;
}

/** A stretch of a file between two imports, in one loading of that file. */
export interface Stretch {
  readonly file: BeanFile;
  readonly start: number;
  readonly end: number;
  /** That of the imports which lead to the file. */
  readonly condition: Condition;
}

/** Each file's stretches, with their places in the whole order. */
export type Order = ReadonlyMap<string, readonly (Stretch & { readonly rank: number })[]>;

export interface Loaded {
  readonly files: ReadonlyMap<string, BeanFile>;
  /** Each once, where it is first loaded. */
  readonly beans: readonly BeanDefinition[];
  /** The files that each file imports. */
  readonly imported: ReadonlyMap<string, readonly string[]>;
  /** The bean files that bring in each source. */
  readonly scannedBy: ReadonlyMap<string, readonly string[]>;
  /** For the files that are not always loaded. */
  readonly conditions: ReadonlyMap<string, Condition>;
  /** The imports that lead back to a file which is being loaded, each with the files on the way. */
  readonly cycles: ReadonlyMap<Import, readonly string[]>;
  /** Where a file is loaded several times under one condition, the first gives its place and the last what counts. */
  readonly firstLoads: () => Order;
  readonly lastLoads: () => Order;
  readonly openedBy: string | undefined;
}

type Step =
  | { readonly kind: 'enter'; readonly file: BeanFile; readonly condition: Condition; readonly isChosen: boolean }
  | { readonly kind: 'stretch'; readonly stretch: Stretch }
  | { readonly kind: 'import'; readonly from: string; readonly declaration: Import; readonly condition: Condition }
  /** Without `scan`, what the annotations on the classes of the file's own beans add. */
  | { readonly kind: 'scan'; readonly file: BeanFile; readonly scan: Scan | undefined; readonly condition: Condition }
  | { readonly kind: 'leave'; readonly path: string };

/** Imports under profiles inside each other can load one file in exponentially many ways. */
const MAX_LOADS_OF_A_FILE = 200;

export const hasProfiles = ({ beans, aliases, placeholderSources }: BeanFile): boolean =>
  [beans, aliases, placeholderSources].some((all) => all.some(({ profiles }) => profiles.length > 0));

const linksOf = (file: BeanFile): string =>
  JSON.stringify([
    file.unmodelled[0]?.what,
    file.imports.map(({ resource, isEntity, profiles }) => [resource.text, isEntity, profiles]),
    file.scans.map(keyOfScan),
    file.appliesAnnotations,
    triggersOf(file),
    hasProfiles(file),
  ]);

/** Whether two versions of a file load the same others, leave a context equally open, and need the same care. */
export const loadAlike = (a: BeanFile, b: BeanFile): boolean => linksOf(a) === linksOf(b);

function stepsIn(file: BeanFile, condition: Condition): Step[] {
  const steps: Step[] = [];
  let start = -1;
  const { imports, scans } = file;
  for (const declaration of scans.length > 0 ? [...imports, ...scans].toSorted((a, b) => a.start - b.start) : imports) {
    const stretch = { file, start, end: declaration.start, condition };
    const inside = both(condition, conditionOfProfiles(declaration.profiles));
    steps.push(
      { kind: 'stretch', stretch },
      'packages' in declaration
        ? { kind: 'scan', file, scan: declaration, condition: inside }
        : { kind: 'import', from: file.path, declaration, condition: inside },
    );
    ({ start } = declaration);
  }
  return [...steps, { kind: 'stretch', stretch: { file, start, end: Infinity, condition } }];
}

interface Walk {
  readonly stretches: Stretch[];
  readonly loads: Map<string, Map<string, Condition>>;
  readonly imported: Map<string, string[]>;
  readonly cycles: Map<Import, readonly string[]>;
  /** Each source as each scan has it, and the bean files that bring it in. */
  readonly sources: Map<string, { readonly versions: Set<BeanFile>; readonly from: Set<string> }>;
  openedBy: string | undefined;
}

/** It passes over a repeat under the same condition, so forwards it finds each first loading and backwards each last. */
function walk(loader: Loader, roots: readonly Step[], isBackwards: boolean, configures: boolean): Walk {
  const result: Walk = {
    stretches: [],
    loads: new Map(),
    imported: new Map(),
    cycles: new Map(),
    sources: new Map(),
    openedBy: undefined,
  };
  /** The files being loaded, each with whether a placeholder chose it. */
  const open = new Map<string, boolean>();
  // A stack, not recursion: a chain of imports may be of any length.
  const pending: Step[] = [];
  const plan = (steps: readonly Step[]): void => {
    for (const step of isBackwards ? steps : steps.toReversed()) pending.push(step);
  };

  function enter({ file, condition, isChosen }: Step & { kind: 'enter' }): void {
    const { path, unmodelled } = file;
    const loads = cached(result.loads, path, () => new Map<string, Condition>());
    if (loads.has(condition.key) || (loads.size > 0 && !canHold(condition))) return;
    if (loads.size >= MAX_LOADS_OF_A_FILE) {
      result.openedBy ??= `the imports of ${fileNameOf(path)}, which are too many to follow`;
      return;
    }
    loads.set(condition.key, condition);
    if (unmodelled[0]) result.openedBy ??= `${unmodelled[0].what} in ${fileNameOf(path)}`;
    open.set(path, isChosen);
    pending.push({ kind: 'leave', path });
    plan([
      ...stepsIn(file, condition),
      ...(configures && !file.isCode ? [{ kind: 'scan', file, scan: undefined, condition } as const] : []),
    ]);
  }

  function takeIn({ file: { path }, scan, condition }: Step & { kind: 'scan' }, { files, unseen }: Scanned): void {
    if (unseen !== undefined) result.openedBy ??= `${unseen} (${scan ? 'the scan' : 'a bean'} in ${fileNameOf(path)})`;
    for (const file of files) {
      const { versions, from } = cached(result.sources, file.path, () => ({
        versions: new Set<BeanFile>(),
        from: new Set<string>(),
      }));
      versions.add(file);
      from.add(path);
      addTo(result.imported, path, file.path);
    }
    plan(
      files.filter((file) => !open.has(file.path)).map((file) => ({ kind: 'enter', file, condition, isChosen: true })),
    );
  }

  function follow({ from, declaration, condition }: Step & { kind: 'import' }): void {
    const { files, choices, isRequired, mayBeElsewhere } = loader.importedBy(from, declaration);
    if (mayBeElsewhere || (isRequired && files.length === 0))
      result.openedBy ??= `the import of '${declaration.resource.text}' in ${fileNameOf(from)}`;
    const steps = files.flatMap((path): Step[] => {
      const file = loader.beanFile(path, declaration.isEntity);
      addTo(result.imported, from, path);
      const chosen = both(condition, choices?.get(path) ?? ALWAYS);
      if (!open.has(path))
        return file ? [{ kind: 'enter', file, condition: chosen, isChosen: choices !== undefined }] : [];
      const cycle = [...open.keys()].slice([...open.keys()].indexOf(path));
      if (
        !choices &&
        canHold(chosen) &&
        !needsDefaultBesideOthers(chosen) &&
        !cycle.slice(1).some((link) => open.get(link))
      )
        result.cycles.set(declaration, cycle);
      return [];
    });
    plan(steps);
  }

  plan(roots);
  for (let step = pending.pop(); step; step = pending.pop()) {
    if (step.kind === 'stretch') result.stretches.push(step.stretch);
    else if (step.kind === 'leave') open.delete(step.path);
    else if (step.kind === 'import') follow(step);
    else if (step.kind === 'enter') enter(step);
    else if (loader.scanner) {
      const scan = configures && step.scan?.isBare ? { ...step.scan, isBare: false } : step.scan;
      takeIn(step, scan ? loader.scanner.scanned(scan) : loader.scanner.configuredBy(step.file));
    }
  }
  if (isBackwards) result.stretches.reverse();
  return result;
}

function orderOf(stretches: readonly Stretch[]): Order {
  const order = new Map<string, (Stretch & { rank: number })[]>();
  for (const [rank, stretch] of stretches.entries()) addTo(order, stretch.file.path, { ...stretch, rank });
  return order;
}

/** Of files that nothing places, those that no other surely imports. They bring in the rest, under its profiles. */
export function outermostOf(loader: Loader, files: readonly BeanFile[]): BeanFile[] {
  const importsOf = ({ path, imports }: BeanFile): BeanFile[] =>
    imports.flatMap((declaration) => {
      const { files: paths, choices } = loader.importedBy(path, declaration);
      return choices ? [] : paths.flatMap((other) => loader.beanFile(other, declaration.isEntity) ?? []);
    });
  const imported = new Set(files.flatMap(importsOf).map(({ path }) => path));
  const reached = new Set<string>();
  const outermost: BeanFile[] = [];
  // What is left after those lies on a cycle.
  for (const file of [...files.filter(({ path }) => !imported.has(path)), ...files]) {
    if (reached.has(file.path)) continue;
    outermost.push(file);
    for (let pending = [file], next = pending.pop(); next; next = pending.pop()) {
      if (reached.has(next.path)) continue;
      reached.add(next.path);
      for (const inner of importsOf(next)) pending.push(inner);
    }
  }
  return outermost;
}

export function loadFiles(loader: Loader, roots: readonly BeanFile[]): Loaded {
  const steps = roots.map((file): Step => ({ kind: 'enter', file, condition: ALWAYS, isChosen: false }));
  const plain = walk(loader, steps, false, false);
  // Whether annotations apply shows only once all files are known.
  const configures = plain.stretches.some(({ file }) => file.appliesAnnotations);
  const addsBeans = ({ file }: Stretch): boolean => {
    if (file.scans.some(({ isBare }) => isBare)) return true;
    const added = loader.scanner?.configuredBy(file);
    return added !== undefined && (added.files.length > 0 || added.unseen !== undefined);
  };
  const { stretches, loads, imported, cycles, sources, openedBy } =
    configures && plain.stretches.some(addsBeans) ? walk(loader, steps, false, true) : plain;
  const files = new Map<string, BeanFile>();
  const beans: BeanDefinition[] = [];
  /** How many of each file's beans are listed. */
  const counts = new Map<string, number>();
  for (const { file: own, end } of stretches) {
    const file = own.isCode ? unionOf(own, sources.get(own.path)?.versions ?? []) : own;
    let count = counts.get(file.path) ?? 0;
    for (let bean = file.beans[count]; bean && bean.start < end; bean = file.beans[++count]) beans.push(bean);
    counts.set(file.path, count);
    files.set(file.path, file);
  }
  const conditions = new Map<string, Condition>();
  for (const [path, ways] of loads) if (!ways.has(ALWAYS.key)) conditions.set(path, anyOf([...ways.values()]));
  return {
    files,
    beans,
    imported,
    scannedBy: new Map([...sources].map(([path, { from }]) => [path, [...from]])),
    conditions,
    cycles,
    openedBy,
    firstLoads: once(() => orderOf(stretches)),
    lastLoads: once(() => orderOf(walk(loader, steps, true, configures).stretches)),
  };
}
