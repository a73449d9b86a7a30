/** The injection points of a class, as Spring's post-processors find them. */
import { NONE, unique } from '../../../base/collections.js';
import { spanOf, type Span } from '../../../base/text.js';
import type { BeanMethod } from '../../../model/components.js';
import type { InjectedCall, InjectedMember, InjectionPoint, Wiring } from '../../../types/components.js';
import type { Type } from '../../../types/model.js';
import { sourceFileOf } from '../answers/declared.js';
import { JavaType, wrap } from '../answers/type.js';
import type { JavaClass } from '../classes/java-class.js';
import { allMethodsOf, constructorsOf, fieldsOf, withoutOverridden, type Method } from '../classes/members.js';
import { ancestorsOf, erase, textOf, type ClassType, type ResolvedType } from '../classes/types.js';
import { lastNameOf, type Annotation, type Declaration } from '../declarations.js';
import { propertyNameOf } from '../spring/accessors.js';
import { entryTypesOf, itemTypeOf } from '../spring/containers.js';
import {
  allAnnotationsOf,
  classOfAnnotation,
  common,
  CONTEXT,
  FACTORY,
  findAnnotation,
  inject,
  isFalse,
  isOneOf,
  itemsOf,
  knownTextsOf,
  NOWHERE,
  textsOf,
  type Annotated,
  type Found,
} from './annotations.js';

const AUTOWIRED = [`${FACTORY}.Autowired`, ...inject('Inject')];
const VALUE = `${FACTORY}.Value`;
const RESOURCE = common('Resource');
const QUALIFIERS = [`${FACTORY}.Qualifier`, ...inject('Named')];
const INJECTING = [...AUTOWIRED, VALUE, ...RESOURCE];
/** These hold the bean, and fetch it when asked. */
const PROVIDERS = [
  'org.springframework.beans.factory.ObjectFactory',
  'org.springframework.beans.factory.ObjectProvider',
  ...inject('Provider'),
];
/** The container, or the server around it, has objects of the types in these packages. */
const BUILT_IN =
  /^(?:org\.springframework\.(?:context|core|beans|web\.context)|ja(?:vax|karta)\.(?:servlet|persistence|xml\.ws|faces))\./;

export function classOf(type: Type | undefined): ClassType | undefined {
  const erased = type instanceof JavaType ? erase(type.resolved) : undefined;
  return erased?.kind === 'class' ? erased : undefined;
}

const isAnnotated = ({ annotations, isStatic }: Declaration): boolean => annotations.length > 0 && !isStatic;

/** Whether all that decides which beans are of this type can be seen. */
function isInSight(type: ResolvedType, depth = 0): boolean {
  const erased = erase(type);
  const item = depth < 2 ? (itemTypeOf(type) ?? entryTypesOf(type)?.value) : undefined;
  if (item) return isInSight(item, depth + 1);
  return (
    type.kind !== 'bounded' &&
    (erased.kind !== 'class' || (erased.found?.isSure === true && erased.name !== 'java.lang.Object'))
  );
}

/** An annotation of the application's own, or one that cannot be seen, may be a qualifier with any values. */
function mayQualify(found: Found): boolean {
  const { owner, annotation, direct } = found;
  if (annotation !== direct)
    return isOneOf(found, ...QUALIFIERS, ...inject('Qualifier')) && !owner.declaration.name.endsWith('.inject.Named');
  const isPlain = /^(?:Override|Deprecated|SuppressWarnings|Nullable|No[nt][nN]ull|Lazy|Required|Getter|Setter)$/.test(
    lastNameOf(annotation.name),
  );
  return !isPlain && !isOneOf(found, ...INJECTING, ...QUALIFIERS) && !classOfAnnotation(owner, annotation);
}

interface Slot extends Annotated {
  readonly name: string;
  readonly span: Span | undefined;
  readonly type: ResolvedType;
  /** The name that `@Resource` looks for by default. */
  readonly property: string;
}

function pointOf(owner: JavaClass, slot: Slot): InjectionPoint {
  const find = (...names: string[]): Found | undefined => findAnnotation(owner, slot, ...names);
  const [value, resource, qualifier] = [find(VALUE), find(...RESOURCE), find(...QUALIFIERS)];
  const outer = erase(slot.type);
  const [isOptional, isProvider] = [
    outer.kind === 'class' && outer.name === 'java.util.Optional',
    outer.kind === 'class' && PROVIDERS.includes(outer.name),
  ];
  const wanted = outer.kind === 'class' && (isOptional || isProvider) ? outer.arguments[0] : slot.type;
  const names = [...textsOf(resource, 'name'), ...textsOf(qualifier, 'value')].filter((name) => name?.text !== '');
  const texts = textsOf(value, 'value');
  const isFromServer = itemsOf(resource, 'lookup', 'mappedName').length > 0 || /^java:|\//.test(names[0]?.text ?? '');
  const custom = value ? undefined : allAnnotationsOf(owner, slot).find(mayQualify);
  const obscurity = [...names, ...texts].includes(undefined)
    ? 'its annotation has a constant that cannot be seen'
    : itemsOf(resource, 'type').length > 0 && names.length === 0
      ? "the 'type' of its @Resource is not followed"
      : custom && `@${lastNameOf(custom.direct.name)} may be a qualifier, which is not followed`;
  const isFollowed = !isFromServer && obscurity === undefined;
  const erased = wanted && erase(wanted);
  const isNamed = value !== undefined || names.length > 0;
  const unseen =
    wanted && (isNamed || isInSight(wanted))
      ? undefined
      : `its type, ${textOf(slot.type)}, cannot be seen or names no class`;
  return {
    name: { ...spanOf(slot.span ?? NOWHERE), text: slot.name },
    type: wanted && isFollowed && !unseen ? wrap(wanted, { owner }) : undefined,
    doubt: isFromServer ? undefined : (obscurity ?? unseen),
    parameter: undefined,
    qualifier: isFollowed && !value ? names[0] : undefined,
    value: texts[0],
    isOptional:
      isOptional ||
      isProvider ||
      isFalse(find(...AUTOWIRED), 'required') ||
      slot.annotations.some(({ name }) => lastNameOf(name) === 'Nullable'),
    preferredName: resource && slot.property,
    isDeferred: isProvider || find(`${CONTEXT}.Lazy`) !== undefined,
    builtIn: erased?.kind === 'class' && BUILT_IN.test(erased.name) ? 'other' : undefined,
  };
}

/** `shared` stand on the method, and count for each parameter. */
function pointsOf({ owner, declaration, parameterTypes }: Method, shared: readonly Annotation[]): InjectionPoint[] {
  const property = declaration.name.startsWith('set') ? propertyNameOf(declaration.name) : declaration.name;
  return parameterTypes().map((type, index) => {
    const { name = `arg${index}`, span = declaration.span, annotations = NONE } = declaration.parameters[index] ?? {};
    // Lombok may copy the annotations of a field to the parameter that it makes for it.
    const field = owner.declaration.fields.find((one) => one.name === name && span?.start === one.span?.start);
    const isMade = span?.start === declaration.span?.start || span?.start === owner.declaration.span?.start;
    const copied =
      (field ?? (isMade ? owner.declaration.fields.find((one) => one.name === name) : undefined))?.annotations ?? NONE;
    return pointOf(owner, { name, span, type, property, annotations: [...annotations, ...copied, ...shared] });
  });
}

const isInjecting = (owner: JavaClass, declaration: Declaration): boolean =>
  owner.source !== undefined &&
  !owner.source.isBroken &&
  findAnnotation(owner, declaration, ...INJECTING) !== undefined;

const memberOf = (
  owner: JavaClass,
  { name, span }: Declaration,
  kind: InjectedMember['kind'],
  points: InjectionPoint[],
): InjectedMember => ({
  file: sourceFileOf(owner) ?? '',
  name: { ...spanOf(span ?? NOWHERE), text: name },
  isRestricted: false,
  kind,
  points,
});

/** Only what is written in sources is looked at: nothing could be flagged, or mended, in a jar. */
export function wiringOf(type: Type): Wiring | undefined {
  const own = classOf(type);
  if (!own?.found?.isSure) return undefined;
  const fields = fieldsOf(own, isAnnotated)
    .filter(({ owner, declaration }) => isInjecting(owner, declaration))
    .map(({ owner, declaration, type: typeOf }) => {
      const { name, span, annotations } = declaration;
      return memberOf(owner, declaration, 'field', [
        pointOf(owner, { name, span, annotations, type: typeOf(), property: name }),
      ]);
    });
  const injecting = allMethodsOf(own, isAnnotated).filter(({ owner, declaration }) => isInjecting(owner, declaration));
  // An override without the annotation is not called.
  const counts = ({ declaration }: Method): boolean =>
    withoutOverridden(allMethodsOf(own, ({ name }) => name === declaration.name)).some(
      (one) => one.declaration === declaration,
    );
  const methods = injecting
    .filter((method) => counts(method) && !findAnnotation(method.owner, method.declaration, `${CONTEXT}.Bean`))
    .map((method) =>
      memberOf(method.owner, method.declaration, 'method', pointsOf(method, method.declaration.annotations)),
    );
  const members = [...fields, ...methods];
  const hasConstructor = own.found.declaration.constructors.some(({ parameters }) => parameters.length > 0);
  const files = unique([
    ...members.map(({ file }) => file),
    ...(hasConstructor ? [sourceFileOf(own.found) ?? []].flat() : NONE),
  ]);
  return files.length > 0
    ? { members, mentioned: NONE, postConstruct: NONE, preDestroy: NONE, binding: undefined, files }
    : undefined;
}

function callFor(method: Method | undefined, shared: readonly Annotation[]): InjectedCall | undefined {
  const file = method?.owner.isSure ? sourceFileOf(method.owner) : undefined;
  return method && file !== undefined ? { file, points: pointsOf(method, shared), isAsync: false } : undefined;
}

/** For a bean that a bean file defines, only a constructor that is marked: that file may be loaded without annotations. */
export function constructorOf(type: Type | undefined, isScanned: boolean): InjectedCall | undefined {
  const own = classOf(type);
  const all = own && !own.found?.declaration.hasUnseenMembers ? constructorsOf(own) : NONE;
  const marked = all.filter(({ owner, declaration }) => findAnnotation(owner, declaration, ...AUTOWIRED));
  const [only, second] = marked.length > 0 || !isScanned ? marked : all;
  const isOptional = only && isFalse(findAnnotation(only.owner, only.declaration, ...AUTOWIRED), 'required');
  return second || isOptional ? undefined : callFor(only, NONE);
}

export function callOf(owner: Type, { declared }: BeanMethod): InjectedCall | undefined {
  const own = classOf(owner);
  const [only, second] = own ? withoutOverridden(allMethodsOf(own, ({ name }) => name === declared.text)) : NONE;
  return second || only?.declaration.span?.start !== declared.start ? undefined : callFor(only, NONE);
}

export const labelsOf = (type: Type): string[] => {
  const own = classOf(type);
  return (own ? ancestorsOf(own) : []).flatMap(({ found }) =>
    found ? knownTextsOf(findAnnotation(found, found.declaration, ...QUALIFIERS), 'value').map(({ text }) => text) : [],
  );
};

/** The simple names of a type and of all that it inherits from, as a class that cannot be seen may be known by no more. */
export function lineageOf(type: Type): string[] {
  const own = classOf(type);
  return own ? unique(ancestorsOf(own).map(({ name }) => lastNameOf(name))) : [];
}
