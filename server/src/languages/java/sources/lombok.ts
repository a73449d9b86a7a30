/** Adds to a class the accessors and constructors that Lombok would. */
import { NONE } from '../../../base/collections.js';
import {
  CONSTRUCTOR,
  lastNameOf,
  namedType,
  packageOf,
  simpleNameOf,
  VOID,
  type Annotation,
  type ClassDeclaration,
  type Declaration,
  type Expression,
  type FieldDeclaration,
  type Import,
  type MethodDeclaration,
  type Visibility,
} from '../declarations.js';
import { generatedMethod } from './generated.js';

/** Finds one of Lombok's annotations on a declaration, by its simple name. */
type Find = (on: Declaration, name: string) => Annotation | undefined;

/** What these add depends on other classes, or on more rules than are worth knowing. */
const OPAQUE = ['Delegate', 'StandardException', 'UtilityClass', 'SuperBuilder'];
const LEVELS: Readonly<Record<string, Visibility>> = {
  PUBLIC: 'public',
  PROTECTED: 'protected',
  PACKAGE: 'package',
  MODULE: 'package',
  PRIVATE: 'private',
};

const isLombok = (name: string): boolean => name === 'lombok' || name.startsWith('lombok.');

export const usesLombok = (own: ClassDeclaration, imports: readonly Import[]): boolean =>
  imports.some(({ name }) => isLombok(name)) ||
  [own, ...own.fields, ...own.constructors, ...own.methods].some(({ annotations }) =>
    annotations.some(({ name }) => isLombok(name)),
  );

function finderFor(imports: readonly Import[]): Find {
  const isLomboks = (written: string): boolean => {
    if (written.includes('.')) return isLombok(written);
    const single = imports.find(({ name, isWildcard }) => !isWildcard && lastNameOf(name) === written);
    return single
      ? isLombok(packageOf(single.name))
      : imports.some(({ name, isWildcard }) => isWildcard && isLombok(name));
  };
  return (on, wanted) => on.annotations.find(({ name }) => lastNameOf(name) === wanted && isLomboks(name));
}

function textsOf(value: Expression | undefined): string[] {
  if (value?.kind === 'array') return value.items.flatMap(textsOf);
  return value?.kind === 'string' || value?.kind === 'literal' ? [value.value] : [];
}

const textOf = (annotation: Annotation | undefined, key: string): string | undefined =>
  textsOf(annotation?.values.get(key))[0];

/** Nothing for `AccessLevel.NONE`. */
function levelOf(annotation: Annotation | undefined, key: string): Visibility | undefined {
  const level = annotation?.values.get(key);
  return level?.kind === 'name' ? LEVELS[lastNameOf(level.name)] : annotation && 'public';
}

const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** Nothing where there are prefixes, and the field has none of them. */
function withoutPrefix(name: string, prefixes: readonly string[]): string | undefined {
  if (prefixes.length === 0) return name;
  const prefix = prefixes.find(
    (start) =>
      name.startsWith(start) && name !== start && !(/\p{L}$/u.test(start) && /^\p{Ll}/u.test(name.slice(start.length))),
  );
  return prefix === undefined ? undefined : name.charAt(prefix.length).toLowerCase() + name.slice(prefix.length + 1);
}

function accessorsOf(own: ClassDeclaration, field: FieldDeclaration, find: Find): MethodDeclaration[] {
  const option = (key: string): string[] =>
    textsOf(find(field, 'Accessors')?.values.get(key) ?? find(own, 'Accessors')?.values.get(key));
  const name = withoutPrefix(field.name, option('prefix'));
  if (name === undefined) return [];
  const levelFor = (accessor: string, implying: readonly string[]): Visibility | undefined => {
    const written = find(field, accessor) ?? (field.isStatic ? undefined : find(own, accessor));
    if (written) return levelOf(written, 'value');
    return !field.isStatic && implying.some((annotation) => find(own, annotation)) ? 'public' : undefined;
  };
  const isBoolean = field.type.kind === 'primitive' && field.type.name === 'boolean';
  const stem = isBoolean && /^is\P{Ll}/u.test(name) ? name.slice(2) : capitalize(name);
  const nameWith = (prefix: string): string => (option('fluent')[0] === 'true' ? name : prefix + stem);
  const reading = levelFor('Getter', ['Data', 'Value']);
  const writing = field.isFinal ? undefined : levelFor('Setter', ['Data']);
  const copying = levelFor('With', []) ?? levelFor('Wither', []);
  const parameter = { name, type: field.type, annotations: NONE, span: field.span };
  return [
    ...(reading ? [generatedMethod(field, nameWith(isBoolean ? 'is' : 'get'), NONE, field.type, reading)] : []),
    ...(writing ? [generatedMethod(field, nameWith('set'), [parameter], VOID, writing)] : []),
    ...(copying ? [generatedMethod(field, `with${stem}`, [parameter], namedType(simpleNameOf(own)), copying)] : []),
  ].map((method) => ({ ...method, isStatic: field.isStatic }));
}

/** The constructors, and the static methods that stand for them. */
function makersOf(own: ClassDeclaration, fields: readonly FieldDeclaration[], find: Find): MethodDeclaration[] {
  const prefixes = textsOf(find(own, 'Accessors')?.values.get('prefix'));
  const all = fields.filter(
    (field) =>
      !field.isStatic &&
      (!field.isFinal || !field.initialiser || field.annotations.some(({ name }) => name.endsWith('Default'))),
  );
  const required = all.filter((field) => !field.initialiser && (field.isFinal || find(field, 'NonNull')));
  function make(
    taken: readonly FieldDeclaration[],
    level: Visibility | undefined,
    staticName?: string,
  ): MethodDeclaration[] {
    const parameters = taken.map(({ name, type, annotations, span }) => ({
      name: withoutPrefix(name, prefixes) ?? name,
      type,
      annotations,
      span,
    }));
    if (!level) return [];
    if (!staticName) return [generatedMethod(own, CONSTRUCTOR, parameters, VOID, level)];
    const factory = generatedMethod(own, staticName, parameters, namedType(simpleNameOf(own)), level);
    return [...make(taken, 'private'), { ...factory, isStatic: true, typeParameters: own.typeParameters }];
  }
  const asked = Object.entries({
    NoArgsConstructor: NONE,
    RequiredArgsConstructor: required,
    AllArgsConstructor: all,
  }).flatMap(([name, taken]) => {
    const annotation = find(own, name);
    return make(taken, levelOf(annotation, 'access'), textOf(annotation, 'staticName'));
  });
  if (asked.length > 0 || own.constructors.length > 0) return asked;
  const [data, value] = [find(own, 'Data'), find(own, 'Value')];
  const staticName = textOf(value ?? data, 'staticConstructor');
  const forBuilder = find(own, 'Builder') ? make(all, 'package') : [];
  if (value) return forBuilder.length > 0 && !staticName ? forBuilder : make(all, 'public', staticName);
  return forBuilder.length > 0 || !data ? forBuilder : make(required, 'public', staticName);
}

function builderOf(own: ClassDeclaration, find: Find): MethodDeclaration[] {
  const builder = [own, ...own.constructors, ...own.methods].map((on) => find(on, 'Builder')).find(Boolean);
  const type = namedType(textOf(builder, 'builderClassName') ?? `${simpleNameOf(own)}Builder`);
  const name = textOf(builder, 'builderMethodName') ?? 'builder';
  return builder ? [{ ...generatedMethod(own, name, NONE, type), isStatic: true }] : [];
}

export function withLombokMembers(own: ClassDeclaration, imports: readonly Import[]): ClassDeclaration {
  if (!usesLombok(own, imports)) return own;
  const find = finderFor(imports);
  const makesFinal = find(own, 'Value') !== undefined || textOf(find(own, 'FieldDefaults'), 'makeFinal') === 'true';
  const fields = own.fields.map((field) =>
    makesFinal && !field.isStatic && !find(field, 'NonFinal') ? { ...field, isFinal: true } : field,
  );
  const seen = fields.filter(({ name, isEnumConstant }) => !name.startsWith('$') && !isEnumConstant);
  const isWritten = (made: MethodDeclaration): boolean =>
    own.methods.some(
      (method) =>
        method.name.toLowerCase() === made.name.toLowerCase() &&
        method.parameters.length === made.parameters.length &&
        !find(method, 'Tolerate'),
    );
  const made = [
    ...seen.flatMap((field) => accessorsOf(own, field, find)),
    ...makersOf(own, seen, find),
    ...builderOf(own, find),
  ];
  return {
    ...own,
    fields,
    methods: [...own.methods, ...made.filter((method) => method.name !== CONSTRUCTOR && !isWritten(method))],
    constructors: [...own.constructors, ...made.filter(({ name }) => name === CONSTRUCTOR)],
    hasUnseenMembers: [own, ...own.fields, ...own.methods].some((on) => OPAQUE.some((name) => find(on, name))),
  };
}
