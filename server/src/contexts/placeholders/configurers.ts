/** The placeholder configurers of a context, with the values that each loads. */
import { DEFAULT_OPTIONS, replacePlaceholders, valueIn } from '../../../../runtime/src/formats/configurers.js';
import type { ConfigurerOptions, Layer } from '../../../../runtime/src/formats/configurers.js';
import { PlaceholderError } from '../../../../runtime/src/formats/placeholders.js';
import { formatOf } from '../../../../runtime/src/formats/property-files.js';
import { ALWAYS, both, canHold, type Condition } from '../../model/conditions.js';
import { isMark, truthOf, type Option } from '../../model/configurer-options.js';
import {
  simpleNameOf,
  type BeanDefinition,
  type BeanFile,
  type PropertySourceElement,
} from '../../model/definitions.js';
import type { Text } from '../../base/text.js';
import { lookUpBean, type Target } from '../bean-lookup.js';
import { presenceOf } from '../claims.js';
import { byLoading, type Context, type Placed } from '../context.js';
import { collectionOf, mergeAsWritten } from '../inheritance.js';
import type { Found } from '../loading.js';
import type { ProjectFiles } from '../project-files.js';
import type { ResourceBean } from '../resource-beans.js';
import { findResource } from '../resource-paths.js';
import { entriesOf, isReadable, sourceOfBean, sourceOfElement, writtenTextsOf } from './value-sources.js';
import type { Located, ValueSource } from './value-sources.js';

/** A key of a file of values, or one written in a bean file. */
export interface Entry {
  readonly file: string;
  readonly key: Text;
  readonly value: string;
}

export interface ValueLayer extends Layer<Entry> {
  readonly condition: Condition;
  /** Absent for values that are written in a bean file. */
  readonly path?: string;
  /** It has values that we cannot read. */
  readonly isOpen: boolean;
}

export interface Configurer extends ConfigurerOptions {
  readonly definition: BeanDefinition | PropertySourceElement;
  readonly condition: Condition;
  readonly order: number;
  /** The one that counts first. */
  readonly layers: readonly ValueLayer[];
}

/** It sets the properties of beans from its keys. */
export interface Overrider extends Pick<Configurer, 'definition' | 'layers'> {
  /** What ends the bean's name in a key. */
  readonly separator: string;
  readonly ignoresInvalidKeys: boolean;
}

/** A path or basename as written, and what it leads to. */
export interface ResourceUse extends Located {
  readonly what: 'file' | 'bundle';
  readonly found: Found;
}

export interface LoadedValues {
  /** In the order in which they are loaded, which is not that of their `order`. */
  readonly configurers: readonly Configurer[];
  readonly overriders: readonly Overrider[];
  /** Every file that is read for its keys and values, with the encoding that it is given. */
  readonly valueFiles: ReadonlyMap<string, string | undefined>;
  /** What a configurer takes as it is written: its marks, its inline values and its optional paths. */
  readonly verbatim: ReadonlySet<Text>;
  readonly uses: readonly ResourceUse[];
}

/** Beans of values may refer to each other. */
const MAX_DEPTH = 4;

const flagOf = ({ options }: ValueSource, name: Option): boolean | undefined =>
  truthOf(options.get(name)?.text ?? 'false');

const unseen = (condition: Condition): ValueLayer => ({
  values: new Map(),
  holdsVariables: false,
  condition,
  isOpen: true,
});

export const byOrder = (configurers: readonly Configurer[]): Configurer[] =>
  configurers.toSorted((a, b) => a.order - b.order);

/** The entries of a key, the one that counts first. `configurers` are in order. */
export const entriesFor = (configurers: readonly Pick<Configurer, 'layers'>[], key: string): Entry[] =>
  configurers.flatMap(({ layers }) => layers.flatMap((layer) => valueIn(layer, key) ?? []));

/** A path with its placeholders replaced; as it is, where one has no value yet. */
export function expandPath(text: string, configurers: readonly Configurer[]): string {
  try {
    const ordered = byOrder(configurers);
    return replacePlaceholders(text, [...ordered, DEFAULT_OPTIONS], (key) => entriesFor(ordered, key)[0]?.value);
  } catch (error) {
    if (error instanceof PlaceholderError) return text;
    throw error;
  }
}

function optionsOf(source: ValueSource): ConfigurerOptions & Pick<Configurer, 'order'> {
  const textOf = (name: Option): string | undefined => source.options.get(name)?.text;
  const order = textOf('order') ?? '';
  return {
    prefix: textOf('placeholderPrefix') || DEFAULT_OPTIONS.prefix,
    suffix: textOf('placeholderSuffix') || DEFAULT_OPTIONS.suffix,
    separator: textOf('valueSeparator') ?? DEFAULT_OPTIONS.separator,
    escape: textOf('escapeCharacter') ?? DEFAULT_OPTIONS.escape,
    keepsUnresolved: flagOf(source, 'ignoreUnresolvablePlaceholders') ?? true,
    trims: flagOf(source, 'trimValues') ?? false,
    nullValue: textOf('nullValue'),
    order: /^\s*[+-]?\d+\s*$/.test(order) ? Number(order) : Number.MAX_SAFE_INTEGER,
  };
}

/** A class of the user's may have XML of its own, and Spring's know only Java's two formats. */
function isReadHere({ project }: ProjectFiles, source: ValueSource, path: string): boolean {
  const format = formatOf(path);
  return format === 'xml' ? !source.isOpen : format === 'properties' || project.language.conventions.isCompiled;
}

function overriderOf(definition: Overrider['definition'], source: ValueSource, layers: ValueLayer[]): Overrider {
  const ignoring = source.options.get('ignoreInvalidKeys') ?? source.options.get('ignoreUnresolvablePlaceholders');
  const separator = source.options.get('beanNameSeparator')?.text || '.';
  return { definition, layers, separator, ignoresInvalidKeys: truthOf(ignoring?.text ?? 'false') !== false };
}

const readsValues = (file: BeanFile): boolean => file.placeholderSources.length + file.propertyFiles.length > 0;

/** `inherited` are the configurers of the contexts above. */
export function loadValues(
  projectFiles: ProjectFiles,
  context: Context,
  resourceBeans: readonly ResourceBean[],
  inherited: () => readonly Configurer[],
): LoadedValues {
  const configurers: Configurer[] = [];
  const valueFiles = new Map<string, string | undefined>();
  const verbatim = new Set<Text>();
  const uses = new Map<string, ResourceUse>();

  function layerOfFile(path: string, condition: Condition): ValueLayer {
    const document = projectFiles.document(path)?.properties();
    const entries = [...(document?.byKey ?? [])];
    return {
      values: new Map(entries.map(([name, { key, value }]) => [name, { file: path, key, value: value.text }])),
      holdsVariables: formatOf(path) === 'env',
      condition,
      path,
      isOpen: !document || document.problems.some(({ code, severity }) => code !== 'duplicate-key' && !severity),
    };
  }

  function layersAt(source: ValueSource, { file, text }: Located, condition: Condition): ValueLayer[] {
    const earlier = (): Configurer[] =>
      [...configurers, ...inherited()].filter((other) => canHold(both(condition, other.condition)));
    const path = context.hasPlaceholder(text.text) ? expandPath(text.text, earlier()) : text.text;
    const isFixed = path === text.text;
    const all = (isFixed ? [path] : path.split(',')).map((one) => findResource(projectFiles, file, one.trim()));
    const files = all.flatMap((one) => one.files);
    const isRequired = isFixed && all.every((one) => one.isRequired);
    const mayBeElsewhere = !isFixed || all.some((one) => one.mayBeElsewhere);
    const found = {
      files,
      mayBeElsewhere,
      isRequired: isRequired && flagOf(source, 'ignoreResourceNotFound') === false,
    };
    uses.set(`${file} ${text.start}`, { file, text, what: 'file', found });
    const known = files.filter((one) => isReadHere(projectFiles, source, one));
    for (const one of known) valueFiles.set(one, source.options.get('fileEncoding')?.text.trim());
    const layers = known.map((one) => layerOfFile(one, condition));
    const hasMore = mayBeElsewhere || known.length < files.length || (isRequired && files.length === 0);
    return hasMore ? [...layers, unseen(condition)] : layers;
  }

  function layersOfBean(
    { bean, context: home }: Target,
    asker: Placed,
    condition: Condition,
    depth: number,
  ): ValueLayer[] {
    const merged = mergeAsWritten({ bean, context: home });
    const inner = (file: string, value: ValueSource['inline'][number]['value']): ValueLayer[] =>
      layersInPlace({ file, value }, asker, condition, depth + 1);
    if (bean.value) return inner(bean.file, bean.value);
    const collection = collectionOf(merged);
    if (collection && !collection.mergesWith) return inner(collection.file, collection.value);
    return simpleNameOf(merged.className?.text ?? '') === 'PropertiesFactoryBean'
      ? layersOf(sourceOfBean(merged), asker, condition, depth + 1)
      : [unseen(condition)];
  }

  function layersInPlace(
    { file, value }: ValueSource['inline'][number],
    asker: Placed,
    condition: Condition,
    depth: number,
  ): ValueLayer[] {
    if (depth > MAX_DEPTH) return [unseen(condition)];
    if (value.kind === 'files') return layersOf(sourceOfElement(value.source), asker, condition, depth + 1);
    if (value.kind === 'bean') return layersOfBean({ bean: value.bean, context }, asker, condition, depth);
    if (value.kind === 'reference') {
      const { targets, choices = targets.map((one) => ({ ...one, condition: ALWAYS })) } = lookUpBean(
        context,
        value.name.text,
        asker,
      );
      const layers = choices.flatMap((choice) => layersOfBean(choice, asker, both(condition, choice.condition), depth));
      return targets.length > 0 ? layers : [unseen(condition)];
    }
    const values = new Map<string, Entry>();
    for (const { key, value: text } of entriesOf(value))
      if (key.kind === 'text' && text.kind === 'text')
        values.set(key.text.text, { file, key: key.text, value: text.text.text });
    for (const text of writtenTextsOf(value)) verbatim.add(text);
    return [{ values, holdsVariables: false, condition, isOpen: !isReadable(value) }];
  }

  function filesOf(source: ValueSource, condition: Condition): ValueLayer[] {
    if (flagOf(source, 'ignoreResourceNotFound') !== false) for (const text of source.locationTexts) verbatim.add(text);
    return source.locations.flatMap((location) => layersAt(source, location, condition));
  }

  /** The last one counts. */
  function layersOf(source: ValueSource, asker: Placed, condition: Condition, depth: number): ValueLayer[] {
    const local = source.inline.flatMap((written) => layersInPlace(written, asker, condition, depth));
    const loaded = filesOf(source, condition);
    const layers = flagOf(source, 'localOverride') ? [...loaded, ...local] : [...local, ...loaded];
    return source.isOpen ? [unseen(condition), ...layers] : layers;
  }

  const files = context.filesWhere(readsValues);
  const definitions = [
    ...files
      .flatMap((file) => file.placeholderSources)
      .filter((one) => !one.overrides)
      .map((one) => [one, sourceOfElement(one)] as const),
    ...resourceBeans.flatMap((one) => (one.kind === 'placeholders' ? [[one.bean, one.source] as const] : [])),
  ].flatMap(([definition, source]) => {
    const condition = 'anchor' in definition ? presenceOf(context, definition) : context.conditionOf(definition);
    const [loading] = context.loadingsOf(definition, 'firstLoads');
    return condition && loading ? [{ definition, source, condition, loading }] : [];
  });
  for (const { definition, source, condition } of definitions.toSorted((a, b) => byLoading(a.loading, b.loading))) {
    for (const [name, text] of source.options) if (isMark(name)) verbatim.add(text);
    const layers = layersOf(source, definition, condition, 0).toReversed();
    configurers.push({ ...optionsOf(source), definition, condition, layers });
  }
  for (const element of files.flatMap((file) => file.propertyFiles))
    filesOf(sourceOfElement(element), context.conditionOf(element));
  for (const one of resourceBeans) if (one.kind === 'values') filesOf(one.source, context.conditionOf(one.bean));
  const overriders = [
    ...files
      .flatMap((file) => file.placeholderSources)
      .flatMap((one) => (one.overrides ? [[one, sourceOfElement(one)] as const] : [])),
    ...resourceBeans.flatMap((one) => (one.kind === 'overrides' ? [[one.bean, one.source] as const] : [])),
  ].map(([one, source]) => overriderOf(one, source, layersOf(source, one, context.conditionOf(one), 0)));
  return { configurers, overriders, valueFiles, verbatim, uses: [...uses.values()] };
}
