/** Joins what decorators ask for with the types of the members that they stand on. */
import { SymbolFlags } from 'typescript/sync';
import { NONE, uniqueBy } from '../../../base/collections.js';
import type { Text } from '../../../base/text.js';
import type { BeanMethod } from '../../../model/components.js';
import type { BeanClass } from '../../../types/classes.js';
import type {
  AnnotatedMember,
  InjectedCall,
  InjectedMember,
  InjectionPoint,
  Wiring,
} from '../../../types/components.js';
import type { Parameter, Signature, Type } from '../../../types/model.js';
import { Declared } from '../checker/declared.js';
import { CheckedType } from '../checker/type.js';
import type { Modules } from '../modules/modules.js';
import type { DecoratedMember, DecoratedParameter } from '../outline/decorated.js';
import type { AnnotatedFile, AnnotatedFiles, ReadClass } from './annotated-files.js';
import { isFalse, named, optionOf, STEREOTYPES, textOf, type Annotation, type AnnotationName } from './annotations.js';

export interface Layer extends ReadClass {
  readonly file: AnnotatedFile;
  /** It is the type's own class, not an ancestor. */
  readonly isOwn: boolean;
}

interface Reader {
  readonly modules: Modules;
  readonly files: AnnotatedFiles;
}

const BUILT_IN = new Map<string, InjectionPoint['builtIn']>([
  ['ApplicationContext', 'context'],
  ['Environment', 'environment'],
]);

/** The classes with decorators among a type's own and its ancestors, nearest first. */
export function layersOf(files: AnnotatedFiles, type: Type | undefined): Layer[] {
  const ancestors = type instanceof CheckedType ? type.ancestorsFact().get() : NONE;
  return ancestors.flatMap(({ name, files: paths }, depth) =>
    paths.slice(0, 1).flatMap((path) => {
      const file = files.at(path);
      const own = file?.classes.find(
        ({ written }) => name === (name === 'default' ? written.exportName : written.name.text),
      );
      return file && own ? [{ ...own, file, isOwn: depth === 0 }] : [];
    }),
  );
}

function builtInOf(type: Type | undefined): InjectionPoint['builtIn'] {
  const declared = type?.nonNullable().declaration();
  return declared?.files[0]?.endsWith('/runtime/context/application-context.d.ts')
    ? BUILT_IN.get(declared.name)
    : undefined;
}

/** Many points take one interface. As the type of its export, it keeps its answers for them all. */
function sharedTypeOf({ modules }: Reader, type: Type): Type {
  const declared = type.declaration();
  const path =
    declared instanceof Declared && declared.flags === Number(SymbolFlags.Interface) ? declared.files[0] : undefined;
  if (!declared || path === undefined || !modules.program.isRoot(path)) return type;
  const found = modules.get({ kind: 'file', path }).exported(declared.name);
  return (found?.key === declared.key ? found.instanceType() : undefined) ?? type;
}

function pointOf(
  reader: Reader,
  { name, isOptional }: Pick<DecoratedParameter, 'name' | 'isOptional'>,
  annotations: readonly Annotation[],
  type: Type,
  parameter?: Parameter,
): InjectionPoint {
  const value = textOf(named(annotations, 'Value'));
  // An argument that is no literal has been reported.
  const isUnread = annotations.some((one) => (one.name === 'Value' || one.name === 'Qualifier') && !textOf(one));
  return {
    name,
    type: isUnread ? undefined : sharedTypeOf(reader, type),
    parameter,
    value,
    qualifier: textOf(named(annotations, 'Qualifier')),
    isOptional: isOptional || isFalse(optionOf(named(annotations, 'Autowired'), 'required')),
    builtIn: value ? undefined : builtInOf(type),
  };
}

/** Of overloads, the one that takes most. */
const widestOf = (signatures: readonly Signature[]): Signature | undefined =>
  signatures.toSorted((a, b) => b.parameters().length - a.parameters().length)[0];

const signatureOf = (owner: Type, name: Text): Signature | undefined =>
  widestOf(owner.member(name.text)?.type().nonNullable().signatures('call') ?? NONE);

/** `shared` stand on the method, and count for each parameter that has none of its own. */
function pointsOf(
  reader: Reader,
  { annotationsOf }: AnnotatedFile,
  member: DecoratedMember,
  signature: Signature,
  shared: readonly Annotation[],
): InjectionPoint[] {
  return signature.parameters().map((parameter, index) => {
    const written = member.parameters[index] ?? { name: member.name, isOptional: true, decorators: NONE };
    return pointOf(
      reader,
      written,
      [...annotationsOf(written), ...shared],
      parameter.listType ?? parameter.type,
      parameter,
    );
  });
}

/** A misplaced decorator is reported as that, and asks for nothing. */
function membersWith(
  layers: readonly Layer[],
  ...names: AnnotationName[]
): { file: AnnotatedFile; member: DecoratedMember }[] {
  const counts = (file: AnnotatedFile, member: DecoratedMember): boolean =>
    named(file.annotationsOf(member), ...names) !== undefined &&
    !named(file.annotationsOf(member), 'Bean') &&
    !file.problems.some(({ start }) => member.decorators.some((decorator) => decorator.start === start));
  const nearestFirst = layers.flatMap(({ file, written }) =>
    written.members
      .filter((member) => counts(file, member))
      .map((member) => ({ file, member }))
      .toReversed(),
  );
  return uniqueBy(nearestFirst, ({ member }) => member.name.text).toReversed();
}

const plainOf = ({ file, member }: { file: AnnotatedFile; member: DecoratedMember }): AnnotatedMember => ({
  file: file.path,
  name: member.name,
  isRestricted: member.modifiers.some((modifier) => modifier === 'private' || modifier === 'protected'),
});

function injectedOf(reader: Reader, owner: Type, file: AnnotatedFile, member: DecoratedMember): InjectedMember[] {
  const annotations = file.annotationsOf(member);
  const plain = plainOf({ file, member });
  if (member.kind === 'method') {
    const signature = signatureOf(owner, member.name);
    return signature
      ? [{ ...plain, kind: 'method', points: pointsOf(reader, file, member, signature, annotations) }]
      : [];
  }
  const declared = owner instanceof CheckedType ? owner.member(member.name.text)?.writeType() : undefined;
  const kind = member.modifiers.includes('readonly') ? 'readonly field' : 'field';
  // `readonly port = 80` has the type `80`, but its author means a default.
  const type = kind === 'readonly field' && declared instanceof CheckedType ? declared.widened() : declared;
  return type ? [{ ...plain, kind, points: [pointOf(reader, member, annotations, type)] }] : [];
}

const constructorIn = ({ written }: Layer): DecoratedMember | undefined =>
  written.members.findLast(({ kind }) => kind === 'constructor');

export function wiringOf(reader: Reader, type: Type): Wiring | undefined {
  const layers = layersOf(reader.files, type);
  const [nearest] = layers;
  if (!nearest) return undefined;
  const prefix = nearest.isOwn ? textOf(named(nearest.annotations, 'ConfigurationProperties')) : undefined;
  const constructs = !named(nearest.annotations, ...STEREOTYPES) && Boolean(constructorIn(nearest)?.parameters.length);
  return {
    members: membersWith(layers, 'Autowired', 'Value', 'Qualifier').flatMap(({ file, member }) =>
      injectedOf(reader, type, file, member),
    ),
    mentioned: layers.flatMap(({ file, written }) =>
      written.members.filter((member) => file.annotationsOf(member).length > 0).map(({ name }) => name.text),
    ),
    postConstruct: membersWith(layers, 'PostConstruct').map(plainOf),
    preDestroy: membersWith(layers, 'PreDestroy').map(plainOf).toReversed(),
    binding: prefix && { file: nearest.file.path, prefix, constructs },
    files: layers.map(({ file }) => file.path),
  };
}

export function constructorOf(reader: Reader, found: BeanClass, isScanned: boolean): InjectedCall | undefined {
  const layers = layersOf(reader.files, found.instanceType());
  const [nearest] = layers;
  const signature = nearest && widestOf(found.constructors());
  if (!nearest || !signature) return undefined;
  const parameters = signature.parameters();
  const holder = layers.find((layer) => constructorIn(layer) && layer.file.path === parameters[0]?.declared.files[0]);
  const written = holder && constructorIn(holder);
  const isMarked =
    (nearest.isOwn && named(nearest.annotations, ...STEREOTYPES) !== undefined) ||
    written?.parameters.some((parameter) => holder?.file.annotationsOf(parameter).length);
  if (!isScanned && !isMarked) return undefined;
  if (holder && written)
    return { file: holder.file.path, points: pointsOf(reader, holder.file, written, signature, NONE), isAsync: false };
  // It is inherited from a class without decorators, so the component answers for it.
  const points = parameters.map((parameter) => {
    const name = { ...nearest.written.name, text: parameter.name };
    return pointOf(
      reader,
      { name, isOptional: parameter.isOptional },
      NONE,
      parameter.listType ?? parameter.type,
      parameter,
    );
  });
  return { file: nearest.file.path, points, isAsync: false };
}

export function callOf(reader: Reader, owner: Type, { file: path, declared }: BeanMethod): InjectedCall | undefined {
  const file = reader.files.at(path);
  const member = file?.classes
    .flatMap(({ written }) => written.members)
    .find(({ name }) => name.start === declared.start);
  const signature = signatureOf(owner, declared);
  if (!file || !member || !signature) return undefined;
  const result = signature.returnType();
  return { file: path, points: pointsOf(reader, file, member, signature, NONE), isAsync: result.awaited() !== result };
}
