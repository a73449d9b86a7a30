/** Which of a file's decorators are those of `beanlens/decorators`, and what they are given. */
import { SignatureKind, type Symbol as CompilerSymbol } from 'typescript/sync';
import { cached, uniqueBy } from '../../../base/collections.js';
import type { Text } from '../../../base/text.js';
import type { Program, Request, Session } from '../compiler/program.js';
import { DECORATORS_SPECIFIER } from '../config/packages.js';
import { withoutAlias } from '../modules/exported.js';
import { decoratorsOf, type Decorations } from '../outline/decorated.js';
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

const isAnnotationName = (name: string | undefined): name is AnnotationName => NAMES.some((own) => own === name);

/** `wrapped`: it is, or gives, what a call to one of ours gives. Only running it would tell which. */
type Meaning = AnnotationName | 'wrapped' | undefined;

const isOurs = (symbol: CompilerSymbol | undefined): boolean =>
  symbol?.declarations.some(({ path }) => path.endsWith('/runtime/decorators.d.ts')) ?? false;

/** A module of the project may pass ours on under any name, and another framework may have the same names. */
function* meaningOf(file: string, { start, end, path }: Decorator, session: Session): Request<Meaning> {
  const { checker } = session;
  const written = yield* checker.getSymbolAtPosition.gen(file, Math.max(start + 1, end - (path.at(-1)?.length ?? 0)));
  const symbol = written && (yield* withoutAlias(written, session));
  if (!symbol) return undefined;
  if (isOurs(symbol) && isAnnotationName(symbol.name)) return symbol.name;
  const type = yield* checker.getTypeOfSymbol.gen(symbol);
  const [signature] = yield* checker.getSignaturesOfType.gen(type, SignatureKind.Call);
  const result = signature && (yield* checker.getReturnTypeOfSignature.gen(signature));
  for (const one of result ? [type, result] : [type]) if (isOurs(yield* one.getSymbol.gen())) return 'wrapped';
  return undefined;
}

const keyOf = ({ path }: Decorator): string => path.join('.');

function directNameOf({ imports }: Decorations, { path: [first = '', second] }: Decorator): AnnotationName | undefined {
  const imported = imports.get(first);
  const name = second ?? imported?.name;
  return imported?.specifier === DECORATORS_SPECIFIER && isAnnotationName(name) ? name : undefined;
}

/** Those that the file does not import from `beanlens/decorators` itself. Other files decide what they mean. */
export const indirectDecoratorsOf = (decorations: Decorations): Decorator[] =>
  [...decorations.classes.flatMap(decoratorsOf), ...decorations.strays].filter(
    (one) => !directNameOf(decorations, one),
  );

/** `mayBePassedOn`: whether any module that the file imports could give it ours. */
export function annotationsIn(
  program: Program,
  file: string,
  decorations: Decorations,
  mayBePassedOn: () => boolean,
): { readonly annotationsOf: Annotations; readonly wrapped: readonly Decorator[] } {
  const indirect = indirectDecoratorsOf(decorations);
  const asked = indirect.length > 0 && mayBePassedOn() ? uniqueBy(indirect, keyOf) : [];
  const answers = program.askEach(asked, (one, session) => meaningOf(program.compilerPathOf(file), one, session));
  const meanings = new Map(asked.map((one, index) => [keyOf(one), answers[index]]));
  function annotationOf(decorator: Decorator): Annotation[] {
    const name = directNameOf(decorations, decorator) ?? meanings.get(keyOf(decorator));
    return name && name !== 'wrapped' ? [{ ...decorator, name }] : [];
  }
  const known = new Map<readonly Decorator[], readonly Annotation[]>();
  return {
    annotationsOf: ({ decorators }) => cached(known, decorators, () => decorators.flatMap(annotationOf)),
    wrapped: indirect.filter((one) => meanings.get(keyOf(one)) === 'wrapped'),
  };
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
