/** Which of a file's decorators are those of `beanlens/decorators`, and what they are given. */
import { cached } from '../../../base/collections.js';
import type { Text } from '../../../base/text.js';
import type { Program } from '../compiler/program.js';
import { DECORATORS_SPECIFIER } from '../config/packages.js';
import { withoutAlias } from '../modules/exported.js';
import type { Decorations } from '../outline/decorated.js';
import type { Argument, Decorator } from '../outline/decorators.js';

export const STEREOTYPES = ['Component', 'Service', 'Repository', 'Controller', 'Configuration'] as const;
export const TRAITS = ['Scope', 'Lazy', 'Primary', 'Profile'] as const;
const NAMES = [
  ...STEREOTYPES,
  ...TRAITS,
  'Bean',
  'Autowired',
  'Qualifier',
  'Value',
  'PostConstruct',
  'PreDestroy',
  'ConfigurationProperties',
] as const;

export type AnnotationName = (typeof NAMES)[number];

export interface Annotation extends Decorator {
  readonly name: AnnotationName;
}

export interface Decorated {
  readonly decorators: readonly Decorator[];
}

/** Gives those of a declaration's decorators that are ours. */
export type Annotations = (decorated: Decorated) => readonly Annotation[];

export const isAnnotationName = (name: string | undefined): name is AnnotationName => NAMES.some((own) => own === name);

/** A module of the project may pass ours on, and another framework may have decorators of the same names. */
function isPassedOn(program: Program, file: string, { start, end, path }: Decorator): boolean {
  const [symbol] = program.askEach(
    [Math.max(start + 1, end - (path.at(-1)?.length ?? 0))],
    function* (offset, session) {
      const own = yield* session.checker.getSymbolAtPosition.gen(program.compilerPathOf(file), offset);
      return own && (yield* withoutAlias(own, session));
    },
  );
  return symbol?.declarations.some((declaration) => declaration.path.endsWith('/runtime/decorators.d.ts')) ?? false;
}

/** `mayBePassedOn`: whether any module that the file imports could give it ours. */
export function annotationsIn(
  program: Program,
  file: string,
  { imports }: Decorations,
  mayBePassedOn: () => boolean,
): Annotations {
  const names = new Map<string, AnnotationName | undefined>();
  function nameOf(decorator: Decorator): AnnotationName | undefined {
    const [first = '', second] = decorator.path;
    const imported = imports.get(first);
    const name = second ?? imported?.name;
    if (!imported || !isAnnotationName(name)) return undefined;
    if (imported.specifier === DECORATORS_SPECIFIER) return name;
    return mayBePassedOn() && isPassedOn(program, file, decorator) ? name : undefined;
  }
  function annotationOf(decorator: Decorator): Annotation[] {
    const name = cached(names, decorator.path.join('.'), () => nameOf(decorator));
    return name ? [{ ...decorator, name }] : [];
  }
  const known = new Map<readonly Decorator[], readonly Annotation[]>();
  return ({ decorators }) => cached(known, decorators, () => decorators.flatMap(annotationOf));
}

export const named = (annotations: readonly Annotation[], ...names: AnnotationName[]): Annotation | undefined =>
  annotations.find(({ name }) => names.includes(name));

export const textsIn = (argument: Argument | undefined): Text[] =>
  argument?.kind === 'list' ? argument.items.flatMap(textsIn) : argument?.kind === 'text' ? [argument.text] : [];

export const textOf = (annotation: Annotation | undefined): Text | undefined => textsIn(annotation?.arguments?.[0])[0];

export function optionOf(annotation: Annotation | undefined, key: string): Argument | undefined {
  const [first] = annotation?.arguments ?? [];
  return first?.kind === 'options' ? first.options.get(key) : undefined;
}

export const isFalse = (argument: Argument | undefined): boolean => argument?.kind === 'flag' && !argument.value;
