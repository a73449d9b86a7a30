/** The beans that annotations add, as files that load like any other. */
import type { AnnotatedClass, Scan } from '../model/components.js';
import { contributionOf, type Contribution } from '../model/component-beans.js';
import { emptyBeanFile, type BeanDefinition, type BeanFile } from '../model/definitions.js';
import { BackendError } from '../base/backend-error.js';
import { addTo, cached, NONE, uniqueBy } from '../base/collections.js';
import type { Components } from '../types/components.js';

export interface Scanned {
  readonly files: readonly BeanFile[];
  /** Why there may be further beans. */
  readonly unseen: string | undefined;
  readonly emptyPackages?: readonly string[] | undefined;
}

const NOTHING: Scanned = { files: NONE, unseen: undefined };
const UNREADABLE: Scanned = { files: NONE, unseen: 'the classes, which cannot be read' };

/** Equal for scans that find the same, wherever in their file they stand. */
export const keyOfScan = (scan: Scan): string =>
  JSON.stringify(scan, (key, value: unknown) =>
    ['start', 'end', 'offsets', 'gaps'].includes(key) ? undefined : value,
  );

const keyOfBean = ({ start, name, className, factoryBean }: BeanDefinition): string =>
  [start, name, className?.text, factoryBean?.text].join(' ');

function joinFiles(path: string, parts: readonly Contribution[]): BeanFile {
  const beans = uniqueBy(
    parts.flatMap((part) => part.beans),
    keyOfBean,
  );
  return {
    ...emptyBeanFile(path),
    isCode: true,
    beans: beans.toSorted((a, b) => a.start - b.start),
    imports: uniqueBy(
      parts.flatMap(({ imports }) => imports),
      ({ start }) => start,
    ),
    placeholderSources: uniqueBy(
      parts.flatMap(({ placeholderSources }) => placeholderSources),
      ({ start }) => start,
    ),
  };
}

const bareClasses = new WeakMap<AnnotatedClass, AnnotatedClass>();

const bareOf = (found: AnnotatedClass): AnnotatedClass =>
  cached(bareClasses, found, () => ({ ...found, methods: NONE, resources: NONE, valueFiles: NONE }));

const unions = new WeakMap<BeanFile, { readonly parts: readonly BeanFile[]; readonly file: BeanFile }>();

const isSameList = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** Scans may take different classes of one source. */
export function unionOf(own: BeanFile, versions: Iterable<BeanFile>): BeanFile {
  const parts = [...versions];
  const [first = own, second] = parts;
  if (!second) return first;
  const known = unions.get(first);
  if (known && isSameList(known.parts, parts)) return known.file;
  const file = joinFiles(own.path, parts);
  unions.set(first, { parts, file });
  return file;
}

/** A file is made anew only if one of its classes is, so that an edit outdates no other. */
export class Scanner {
  /** Whether any result rests on the sources. */
  isUsed = false;
  readonly #contributions = [
    new WeakMap<AnnotatedClass, Contribution>(),
    new WeakMap<AnnotatedClass, Contribution>(),
  ] as const;
  readonly #files = new Map<string, { readonly parts: readonly Contribution[]; readonly file: BeanFile }>();
  readonly #byScan = new Map<string, Scanned>();
  #byFile = new WeakMap<BeanFile, Scanned>();

  constructor(private readonly components: () => Components | undefined) {}

  /** Call it after an edit to a source. */
  forget(): void {
    this.#byScan.clear();
    this.#byFile = new WeakMap();
  }

  scanned(scan: Scan): Scanned {
    return cached(this.#byScan, keyOfScan(scan), () =>
      this.#ask((components) => {
        const { classes: found, unseen, emptyPackages } = components.scan(scan);
        const classes = scan.isBare ? found.map(bareOf) : found;
        const packages = scan.packages.map(({ text }) => text).join(', ');
        return {
          files: this.#filesOf(classes.map((one) => [one.file, this.#contributionOf(one, scan.isLazy)])),
          emptyPackages,
          unseen:
            scan.unfollowed ??
            unseen ??
            (classes.length === 0 ? `a package without components, '${packages}'` : undefined),
        };
      }),
    );
  }

  /** What the annotations on the classes of a bean file's own beans add. */
  configuredBy(file: BeanFile): Scanned {
    if (file.isCode) return NOTHING;
    return cached(this.#byFile, file, () =>
      this.#ask((components) => {
        let unseen: string | undefined;
        const parts = file.beans.flatMap((bean) => {
          const name = bean.abstract || bean.factoryMethod ? undefined : bean.className?.text;
          const found = name === undefined ? undefined : components.discoverFrom(name, bean.file);
          unseen ??= found?.unseen;
          return (found?.classes ?? NONE).map(
            (one, index) =>
              [one.file, index === 0 ? contributionOf(one, false, bean) : this.#contributionOf(one, false)] as const,
          );
        });
        return { files: this.#filesOf(parts), unseen };
      }),
    );
  }

  /** A backend that has failed does so again when a class is looked up, and is then dealt with. */
  #ask(question: (components: Components) => Scanned): Scanned {
    this.isUsed = true;
    try {
      const components = this.components();
      return components ? question(components) : UNREADABLE;
    } catch (error) {
      if (error instanceof BackendError) return UNREADABLE;
      throw error;
    }
  }

  #contributionOf(found: AnnotatedClass, isLazy: boolean): Contribution {
    return cached(this.#contributions[isLazy ? 1 : 0], found, () => contributionOf(found, isLazy));
  }

  #filesOf(contributions: readonly (readonly [home: string, part: Contribution])[]): BeanFile[] {
    const byPath = new Map<string, Contribution[]>();
    for (const [home, part] of contributions) {
      // A method may be inherited from a class in another file.
      const inherited = part.beans.filter(({ file }) => file !== home);
      addTo(
        byPath,
        home,
        inherited.length > 0 ? { ...part, beans: part.beans.filter(({ file }) => file === home) } : part,
      );
      for (const bean of inherited)
        addTo(byPath, bean.file, { beans: [bean], imports: NONE, placeholderSources: NONE });
    }
    return [...byPath].map(([path, parts]) => {
      const known = this.#files.get(path);
      if (known && isSameList(known.parts, parts)) return known.file;
      const file = joinFiles(path, parts);
      this.#files.set(path, { parts, file });
      return file;
    });
  }
}
