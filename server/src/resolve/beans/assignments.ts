/** What is set on a bean: its properties, and what autowiring adds. */
import { parsePath } from '../../../../runtime/src/formats/path.js';
import { type Autowire, type BeanDefinition, type Value } from '../../model/definitions.js';
import { splitEntries } from '../../../../runtime/src/editors/composites.js';
import { nearest } from '../../base/nearest.js';
import { sliceText, splitNames, trimText, type Text } from '../../base/text.js';
import type { Type } from '../../types/model.js';
import type { BeanProperty } from '../../types/model.js';
import type { Scope } from '../analysis.js';
import { isWirable, wireByName, wireByType } from './autowire.js';
import type { Merged, MergedProperty } from '../inheritance.js';
import { canonicalPath, walkPath } from '../values/paths.js';
import { resolveReference } from '../references.js';
import type { Assignment } from '../resolved.js';
import { noFindings } from '../findings.js';
import { fillsRest } from '../values/fitting.js';
import type { ResolveInner } from '../values/job.js';
import { closestFit, countFaults } from '../values/trials.js';
import { resolveValue } from '../values/values.js';

/** `mayBeSet`: a constructor, a factory or autowiring may have given values that the definition does not show. */
export function resolveAssignments(
  outer: Scope,
  properties: readonly MergedProperty[],
  owner: Type | undefined,
  mayBeSet: boolean,
  inner: ResolveInner,
): Assignment[] {
  // A misspelt property is reported as that, not again by the paths that go through it.
  const sets = (written: string, path: string): boolean =>
    canonicalPath(parsePath(written).segments) === path ||
    (owner !== undefined && nearest(written, [path]) !== undefined && !owner.property(written));
  const isSet =
    (count: number) =>
    (path: string): boolean =>
      mayBeSet ||
      properties.slice(0, count).some((earlier) => earlier.value.kind !== 'null' && sets(earlier.path.text, path));
  return properties.map((property, index) => {
    const path = property.path.text;
    const scope = { ...outer, file: property.file, slot: `property '${path}'` };
    const resolveOn = (own: Scope, root: Type | undefined): Assignment => {
      const { steps = [], types, spread = [] } = walkPath(own, property.path, root, 'write', isSet(index));
      const single = types.filter((type) => !spread.includes(type));
      const list = spread.find((type) => fillsRest(own, property, single[0] ?? type, type, inner));
      const slot = list ?? closestFit(own, single, (trial, type) => resolveValue(trial, property, type, inner));
      const value = resolveValue(own, property, slot, inner);
      return { property, path, steps, value, isSpread: list !== undefined };
    };
    const opened = owner?.opened();
    const fitsOn = (root: Type | undefined): boolean => countFaults(scope, (trial) => resolveOn(trial, root)) === 0;
    if (opened === owner || fitsOn(owner) || !fitsOn(opened)) return resolveOn(scope, owner);
    resolveOn({ ...scope, isUnproven: true }, owner);
    return { ...resolveOn({ ...scope, findings: noFindings() }, opened), needsOpenType: true };
  });
}

export interface Autowired {
  readonly assignments: readonly Assignment[];
  /** Properties that may get a bean which we cannot name. */
  readonly uncertain: ReadonlySet<string>;
}

export function autowireProperties(
  outer: Scope,
  bean: BeanDefinition,
  merged: Merged,
  owner: Type,
  mode: Autowire,
): Autowired {
  const given = new Set(merged.properties.map(({ path }) => path.text));
  const assignments: Assignment[] = [];
  const uncertain = new Set<string>();
  for (const property of mode === 'byName' || mode === 'byType' ? owner.properties() : []) {
    const { name } = property;
    const write = given.has(name) ? undefined : property.write();
    const type = write?.types[0];
    if (!write || !type || outer.analysis.conventions.isSetByContainer(owner, name)) continue;
    const scope = { ...outer, slot: `the autowired property '${name}'` };
    const isSimple =
      !isWirable(type) &&
      !['any', 'array', 'set', 'map', 'record', 'object', 'other'].includes(type.nonNullable().shape().kind);
    const wired =
      mode === 'byType' ? wireByType(scope, bean, type) : isSimple ? 'none' : wireByName(scope, bean, name, type);
    if (wired === 'unknown' || wired === 'undecided') uncertain.add(name);
    if (typeof wired === 'string') continue;
    assignments.push({
      property: undefined,
      path: name,
      steps: [{ kind: 'property', name, method: write.method, mayBeEmpty: false }],
      value: wired,
    });
  }
  return { assignments, uncertain };
}

/** The fields declared with `!` that could be set, and are not. */
export function unsetRequiredOf(owner: Type, isSet: (name: string) => boolean): BeanProperty[] {
  return owner
    .requiredMembers((name) => isSet(name) || name === 'applicationContext')
    .flatMap(({ name }) => {
      const property = owner.property(name);
      return property?.write() ? [property] : [];
    });
}

function namesIn(value: Value, isMapping: boolean): Text[] {
  if ('items' in value) return value.items.flatMap((item) => namesIn(item, false));
  if ('entries' in value) return value.entries.flatMap((entry) => namesIn(entry.value, false));
  if (value.kind !== 'text') return [];
  // A name may be about to be typed.
  if (!isMapping && value.text.text.trim() === '') return [trimText(value.text)];
  return isMapping
    ? splitEntries(value.text.text).map((entry) => trimText(sliceText(value.text, entry.value.start, entry.value.end)))
    : splitNames(value.text);
}

/** Where classes cannot declare markers, a few strings are known by their property's name: a rename must reach them. */
export function resolveNamingProperties(scope: Scope, { className, properties }: Merged): void {
  for (const { path, value, file } of properties) {
    const form = scope.analysis.conventions.beanNamesIn(className?.text ?? '', path.text);
    if (!form) continue;
    for (const name of namesIn(value, form === 'mapping'))
      if (!name.text.includes('${'))
        resolveReference(
          { ...scope, file, slot: `property '${path.text}'` },
          name,
          form === 'sure' && !/[*{]/.test(name.text) ? 'name' : 'mention',
        );
  }
}
