/** Reading a property, an item or an entry. */
import { uniqueBy } from '../../base/collections.js';
import type { Text } from '../../base/text.js';
import type { Value } from '../../model/definitions.js';
import type { BeanProperty, Type } from '../../types/model.js';
import { addFault, addSite } from '../analysis.js';
import { knownType } from '../beans/classes.js';
import { hasExpression } from '../placeholders.js';
import { fit } from './fitting.js';
import { operandAs } from './operators.js';
import type { MemberStep, Term } from '../resolved.js';
import type { Typing } from './terms.js';
import {
  faulty,
  fixedTextOf,
  isNumeric,
  isScalar,
  present,
  scalar,
  textTerm,
  typingOf,
  UNKNOWN,
  withSlot,
  type Setting,
} from './typing.js';

/** The part before a dot or a bracket, and the whole that it starts. */
export interface Access {
  readonly source: Text;
  readonly owner: Term;
  readonly isSafe: boolean;
}

/** `a?.b.c` fails where `a` is null, unlike in JavaScript. */
export const memberTerm = ({ source, owner, isSafe }: Access, step: MemberStep, typing: Typing): Term => ({
  ...typing,
  mayBeNull: typing.mayBeNull || (isSafe && (owner.mayBeNull || !owner.type)),
  kind: 'member',
  source,
  owner: isSafe ? owner : present(owner),
  step,
  isSafe,
});

export function isForbidden({ scope, types }: Setting, name: Text, as: 'member' | 'class' = 'member'): boolean {
  const found = types?.isForbidden(name.text, as) === true;
  if (found) addFault(scope, name, { kind: 'forbidden-segment', segment: name.text });
  return found;
}

/** `<util:properties>` has no type, yet all its values are texts. */
function holdsTexts(owner: Term): boolean {
  const targets = owner.kind === 'bean' ? owner.reference.targets : [];
  const isText = ({ bean: { value } }: (typeof targets)[number]): boolean =>
    value?.kind === 'files' || (value?.kind === 'props' && value.entries.every((one) => !hasCode(one.value)));
  return targets.length > 0 && targets.every(isText);
}

const hasCode = (value: Value): boolean => value.kind !== 'text' || hasExpression(value.text.text);

function untyped(setting: Setting, access: Access, key: Term): Term {
  const typing = holdsTexts(access.owner) ? scalar(setting, 'string') : UNKNOWN;
  return memberTerm(access, { kind: 'untyped', key }, { ...typing, mayBeNull: true });
}

/** Whether a bare name in its brackets is a key, and no bean. */
export function hasKeys(owner: Term): boolean {
  const value = owner.kind === 'bean' ? owner.reference.targets[0]?.bean.value : undefined;
  const kind = owner.type?.shape().kind;
  return kind === 'map' || kind === 'record' || value?.kind === 'files' || (value !== undefined && 'entries' in value);
}

function entry(setting: Setting, access: Access, type: Type, key: Term): Term | undefined {
  const shape = type.shape();
  if (!('key' in shape)) return undefined;
  const keyType = setting.types?.convertsOperands ? undefined : knownType(shape.key);
  const step = { kind: shape.kind, key: fit(withSlot(setting, 'the key'), key, keyType) };
  return memberTerm(access, step, typingOf(shape.value, true));
}

/** Renaming a getter must find the site, so the member that is read comes first. */
function asRead(property: BeanProperty): BeanProperty {
  const read = property.read();
  if (!read) return property;
  const members = uniqueBy([read.member, ...property.members], ({ key }) => key);
  return { name: property.name, members, read: () => read, write: () => property.write() };
}

/** A length divides as an integer, as it does in Java. */
const isCount = (owner: Type, name: string): boolean =>
  (name === 'length' || name === 'size') && ['string', 'array', 'tuple', 'set', 'map'].includes(owner.shape().kind);

export function readProperty(setting: Setting, access: Access, text: Text): Term {
  const { scope, types } = setting;
  const { source, owner: before } = access;
  const { type: owner } = before;
  const name = text.text;
  if (isForbidden(setting, text)) return faulty(source);
  if (!owner || !types) return untyped(setting, access, textTerm(setting, text));
  const isOnClass = before.kind === 'class';
  const found = name === '' ? undefined : types.readable(owner, name);
  const indexed = found ? undefined : owner.indexType(name);
  const shape = owner.shape();
  const isKey = !found && 'key' in shape && shape.key.acceptsString();
  const miss = found || indexed || isKey || name === '' ? undefined : types.missOf(owner, name, isOnClass);
  addSite(scope, text, {
    kind: 'property',
    name,
    owner,
    property: found && asRead(found),
    need: 'read',
    prefix: `${before.source.text}.`,
    choices: () => types.readables(owner, isOnClass),
    isCertain: miss === 'proven',
    miss,
  });
  const read = found?.read();
  if (read) {
    const typing = { ...typingOf(read.type, read.member.isOptional), wholeIf: isCount(owner, name) ? [] : undefined };
    return memberTerm(access, { kind: 'property', name, method: read.method }, typing);
  }
  const key = textTerm(setting, text);
  if (indexed) return memberTerm(access, { kind: 'record', key }, typingOf(indexed, true));
  const keyed = isKey ? entry(setting, access, owner, key) : undefined;
  return keyed ?? (found || miss === 'proven' ? faulty(source) : untyped(setting, access, key));
}

function readItem(setting: Setting, access: Access, owner: Type, index: Term): Term | undefined {
  const shape = owner.shape();
  const step = (): MemberStep => ({ kind: 'item', key: operandAs(setting, index, 'number', 'the index') });
  if (access.owner.sort === 'string') return memberTerm(access, step(), scalar(setting, 'string'));
  if ('item' in shape) return memberTerm(access, step(), typingOf(shape.item));
  const position = index.kind === 'literal' && typeof index.value === 'number' ? index.value : undefined;
  if (shape.kind !== 'tuple' || position === undefined || shape.rest) return undefined;
  const type = shape.items[position];
  if (type) return memberTerm(access, { kind: 'property', name: String(position), method: undefined }, typingOf(type));
  addFault(setting.scope, index.source, { kind: 'bad-index', segment: index.source.text, type: owner });
  return faulty(access.source);
}

export function readIndex(setting: Setting, access: Access, index: Term): Term {
  const { type: owner, sort } = access.owner;
  const name = fixedTextOf(index);
  if (name && owner?.shape().kind !== 'map' && isForbidden(setting, name)) return faulty(access.source);
  if (!owner) return untyped(setting, access, index);
  const found = entry(setting, access, owner, index) ?? readItem(setting, access, owner, index);
  if (found) return found;
  if (name) return readProperty(setting, access, name);
  const mayHaveItems =
    sort === 'unknown' ||
    owner.shape().kind !== 'object' ||
    setting.types?.missOf(owner, '', false) !== 'proven' ||
    owner.member('length') !== undefined ||
    owner.indexType('0') !== undefined;
  if (!isNumeric(index.sort) || (mayHaveItems && !isScalar(sort))) return untyped(setting, access, index);
  if (!setting.types?.convertsOperands || !mayHaveItems)
    addFault(setting.scope, index.source, { kind: 'bad-index', segment: index.source.text, type: owner });
  return faulty(access.source);
}
