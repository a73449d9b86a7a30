/** What the decorators of each source say, kept until an edit reaches it. */
import { cached, NONE } from '../../../base/collections.js';
import { fileNameOf } from '../../../base/paths.js';
import { spanOf, type Problem, type Span, type Text } from '../../../base/text.js';
import { decapitalize, type AnnotatedClass, type BeanMethod, type BeanTraits } from '../../../model/components.js';
import { DECORATORS_SPECIFIER } from '../config/packages.js';
import { isDeclarationFile, withoutSourceExtension } from '../file-kinds.js';
import type { Modules } from '../modules/modules.js';
import { dottedPrefixOf } from '../modules/dotted-prefix.js';
import type { DecoratedClass, DecoratedMember, Decorations } from '../outline/decorated.js';
import {
  annotationsIn,
  indirectDecoratorsOf,
  isFalse,
  named,
  optionOf,
  STEREOTYPES,
  textOf,
  textsIn,
  type Annotation,
  type Annotations,
} from './annotations.js';
import { problemsOf } from './misplaced-decorators.js';

export interface ReadClass {
  readonly written: DecoratedClass;
  readonly annotations: readonly Annotation[];
  /** With its own `@Bean` methods only. */
  readonly annotated: AnnotatedClass;
}

export interface AnnotatedFile {
  readonly path: string;
  readonly classes: readonly ReadClass[];
  readonly annotationsOf: Annotations;
  readonly problems: readonly Problem[];
}

function traitsOf(span: Span, declared: Text, annotations: readonly Annotation[], names: readonly Text[]): BeanTraits {
  const lazy = named(annotations, 'Lazy');
  const profiles = named(annotations, 'Profile')?.arguments?.flatMap(textsIn) ?? NONE;
  const qualifier = textOf(named(annotations, 'Qualifier'));
  return {
    ...spanOf(span),
    declared,
    names: names.filter(({ text }) => text !== ''),
    scope: textOf(named(annotations, 'Scope')),
    isLazy: lazy && !isFalse(lazy.arguments?.[0]),
    isPrimary: named(annotations, 'Primary') !== undefined,
    profiles: profiles.length > 0 ? [profiles.map(({ text }) => text).join(',')] : NONE,
    qualifiers: qualifier ? [qualifier.text] : NONE,
    dependsOn: NONE,
    isConditional: false,
  };
}

function beanMethodOf(
  file: string,
  className: string,
  member: DecoratedMember,
  annotations: readonly Annotation[],
): BeanMethod[] {
  const bean = named(annotations, 'Bean');
  if (!bean || member.kind !== 'method' || member.naming !== 'plain') return [];
  const last = member.parameters.at(-1)?.name ?? member.name;
  const span = { start: member.decorators[0]?.start ?? 0, end: last.end };
  const method = {
    ...traitsOf(span, member.name, annotations, textsIn(optionOf(bean, 'name') ?? bean.arguments?.[0])),
    file,
    staticOwner: member.modifiers.includes('static') ? className : undefined,
    initMethod: textsIn(optionOf(bean, 'initMethod'))[0],
    destroyMethod: textsIn(optionOf(bean, 'destroyMethod'))[0],
    prefix: textOf(named(annotations, 'ConfigurationProperties')),
  };
  return [method];
}

export class AnnotatedFiles {
  readonly #read = new WeakMap<object, AnnotatedFile>();
  readonly #areIndirect = new WeakMap<Decorations, boolean>();
  #users: { readonly version: number; readonly files: ReadonlySet<string> } | undefined;

  constructor(private readonly modules: Modules) {}

  at(path: string): AnnotatedFile | undefined {
    const { decorations } = this.modules.program.outlineOf(path);
    if (!decorations) return undefined;
    // Whose a decorator is may then depend on other files, and the module is dropped when one of them is edited.
    const isIndirect = cached(this.#areIndirect, decorations, () => indirectDecoratorsOf(decorations).length > 0);
    const key = isIndirect ? this.modules.get({ kind: 'file', path }) : decorations;
    return cached(this.#read, key, () => this.#readFile(path, decorations));
  }

  /** The project's files that have decorators, and from which ours can be reached. */
  paths(): string[] {
    const { program } = this.modules;
    const decorated = program.config().files.filter((file) => program.outlineOf(file).decorations);
    return decorated.filter((file) => this.#importsOurs(file) || this.#indirectUsers().has(file));
  }

  #importsOurs(file: string): boolean {
    return this.modules.program.outlineOf(file).imports.some(({ text }) => text === DECORATORS_SPECIFIER);
  }

  #indirectUsers(): ReadonlySet<string> {
    const { version, program, graph } = this.modules;
    if (this.#users?.version === version) return this.#users.files;
    const direct = program.config().files.filter((file) => !isDeclarationFile(file) && this.#importsOurs(file));
    this.#users = { version, files: graph.withImporters(direct) };
    return this.#users.files;
  }

  /** The dotted form reads best, but only a file's namesake is sure to be found by it. */
  #classNameOf(path: string, { exportName = '', name }: DecoratedClass): string {
    const stem = withoutSourceExtension(fileNameOf(path));
    const prefix = stem === name.text && stem === exportName ? dottedPrefixOf(this.modules.program, path) : undefined;
    return prefix === undefined ? `./${stem}#${exportName}` : prefix + stem;
  }

  #readFile(path: string, decorations: Decorations): AnnotatedFile {
    const { annotationsOf, wrapped } = annotationsIn(this.modules.program, path, decorations, () =>
      this.#indirectUsers().has(path),
    );
    const classes = decorations.classes.map((written): ReadClass => {
      const annotations = annotationsOf(written);
      const names = textsIn(named(annotations, ...STEREOTYPES)?.arguments?.[0]);
      const isNameless = written.name.text === 'class';
      const className = this.#classNameOf(path, written);
      const annotated = {
        ...traitsOf(written, written.name, annotations, names),
        file: path,
        className,
        defaultName: decapitalize(isNameless ? withoutSourceExtension(fileNameOf(path)) : written.name.text),
        methods: written.members.flatMap((member) => beanMethodOf(path, className, member, annotationsOf(member))),
        resources: NONE,
        valueFiles: NONE,
      };
      return { written, annotations, annotated };
    });
    return { path, classes, annotationsOf, problems: problemsOf(decorations, annotationsOf, wrapped) };
  }
}
