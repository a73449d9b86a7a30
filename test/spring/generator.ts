/**
 * Small configurations from a seed: imports, profiles, parents, aliases, merges, placeholders and overriding. It stays
 * clear of the differences that docs/spring.md lists. Most of them start; the rest must fail in both containers.
 */
import { CONFIG, placeholdersOf } from './configurers.js';
import { diceOf, type Dice } from './dice.js';

export interface Start {
  readonly profiles: readonly string[];
  /** System properties in Spring, and environment variables here. */
  readonly variables: Readonly<Record<string, string>>;
}

export interface Sample {
  readonly seed: number;
  /** Bean files lack their namespaces, and name the twins `@Part` and `@Gear`. */
  readonly files: Readonly<Record<string, string>>;
  readonly starts: readonly Start[];
}

const BEANS = ['a', 'b', 'c', 'd'];
const TEMPLATES = ['t', 'u'];
/** Twice, which shows a prototype. */
export const NAMES = [...BEANS, 'first', 'second', 'nick', ...BEANS];
const PROFILES = ['x', 'y', '!x', '!y', 'x,y', 'default'];

/** Each definition has a label of its own, so that the outcome shows which one counted. */
function definitionsOf(
  { chance, pick, maybe, several, shuffled }: Dice,
  values: ReturnType<typeof placeholdersOf> | undefined,
) {
  let count = 0;
  const word = () => `w${count++}`;
  const variable = (share: number, key: string, otherwise: string) =>
    values && chance(share) ? values.of(key) : otherwise;
  const text = () =>
    values && chance(0.5)
      ? pick([
          values.of('v.word'),
          values.of('v.deep'),
          `${word()}${values.of('v.count', '0')}`,
          values.isAlone ? values.of(`v.${values.of('v.key')}`) : word(),
          values.of('v.count', '9'),
          values.nullValue ? 'nil' : ' w ',
          values.isAlone ? values.of('v.none', values.of('v.count')) : word(),
        ])
      : word();
  const merge = () => maybe(0.6, () => ` merge="${chance(0.9)}"`);
  const items = (item: () => string) => several(() => `<value>${item()}</value>`);
  const key = () => pick(['k', 'l', 'm']);
  const number = () => variable(0.4, 'v.count', String(count++));
  const hasCollection = chance(0.35);

  function propertiesOf(inSight: readonly string[], depth: number, mayNest: boolean): string {
    const reference = () => (inSight.includes('b') ? variable(0.2, 'v.bean', pick(inSight)) : pick(inSight));
    const part = () =>
      mayNest && (inSight.length === 0 || chance(0.3)) ? bean('', inSight, 1) : `<ref bean="${reference()}"/>`;
    const properties = {
      label: () => `<value>${text()}</value>`,
      size: () => `<value>${number()}</value>`,
      tags: () =>
        hasCollection && chance(0.4)
          ? `<ref bean="${pick(['base', 'more'])}"/>`
          : chance(0.04)
            ? `<set${merge()}>${items(word)}</set>`
            : `<list${merge()}>${items(text)}</list>`,
      counts: () =>
        hasCollection && chance(0.5)
          ? `<ref bean="${pick(['base', 'more'])}"/>`
          : `<list${merge()}>${items(number)}</list>`,
      marks: () => `<set${merge()}>${items(key)}</set>`,
      notes: () => `<map${merge()}>${several(() => `<entry key="${key()}" value="${word()}"/>`)}</map>`,
      settings: () => `<props${merge()}>${several(() => `<prop key="${key()}">${number()}</prop>`)}</props>`,
      ...((mayNest || inSight.length > 0) && { friend: part, parts: () => `<list${merge()}>${several(part)}</list>` }),
    };
    return shuffled(Object.entries(properties))
      .filter(([name]) => chance(name === 'label' ? 0.85 : depth > 0 ? 0.08 : 0.2))
      .map(([name, value]) => `<property name="${name}">${value()}</property>`)
      .join('');
  }

  function bean(name: string, inSight: readonly string[], depth: number): string {
    const isTemplate = TEMPLATES.includes(name);
    const parents = isTemplate ? TEMPLATES.slice(0, TEMPLATES.indexOf(name)) : [...TEMPLATES, ...TEMPLATES, ...inSight];
    const parent = parents.length > 0 && chance(0.6) ? pick(parents) : '';
    const isLost = values && name === 'd' && chance(0.03);
    const isMade = !parent && !isTemplate && name === 'd' && chance(0.3);
    const attributes = {
      id: name,
      name: name === 'b' && chance(0.4) ? 'nick' : '',
      class: !parent || chance(0.2) ? variable(0.1, 'v.class', pick(['@Part', '@Gear', '@Gear'])) : '',
      parent,
      abstract: isTemplate ? 'true' : '',
      'factory-method': isMade ? variable(0.6, 'v.maker', 'make') : '',
      scope:
        depth === 0
          ? maybe(0.2, () => variable(0.3, 'v.life', pick(['prototype', 'prototype', 'singleton'])))
          : 'singleton',
      'lazy-init': depth === 0 ? maybe(0.15, () => 'true') : '',
      'init-method': maybe(0.25, () => 'start'),
      'destroy-method': maybe(0.25, () => 'stop'),
      'depends-on': inSight.length > 0 ? maybe(0.1, () => pick(inSight)) : '',
    };
    const written = Object.entries(attributes)
      .filter(([, value]) => value)
      .map(([attribute, value]) => ` ${attribute}="${value}"`);
    const argument = (index: number) => `<constructor-arg index="${index}" value="${text()}"/>`;
    const given = isMade
      ? ''
      : isLost
        ? `<constructor-arg index="0" value="${values.of('v.lost')}"/>`
        : maybe(0.2, () => argument(0) + maybe(0.4, () => argument(1)));
    return `<bean${written.join('')}>${given}${propertiesOf(inSight, depth, !isTemplate && depth === 0)}</bean>`;
  }

  const list = () => `<list merge="true">${items(number)}</list>`;
  const base = () =>
    chance(0.5)
      ? `<util:list id="base">${items(number)}</util:list>`
      : `<bean id="base" class="${CONFIG}.ListFactoryBean"><property name="sourceList"><list>${items(number)}</list></property></bean>`;
  const hasAliases = chance(0.5);
  const inSightOf = (name: string) => [
    ...BEANS.slice(0, BEANS.indexOf(name)),
    ...(hasAliases && name > 'b' ? ['first', 'second'] : []),
  ];
  return [
    ...TEMPLATES.map((name) => () => bean(name, [], 0)),
    ...BEANS.map((name) => () => bean(name, inSightOf(name), 0)),
    ...(hasAliases
      ? [
          () => `<alias name="${variable(0.2, 'v.bean', pick(['a', 'b']))}" alias="first"/>`,
          () => `<alias name="${pick(['a', 'first'])}" alias="second"/>`,
        ]
      : []),
    ...(hasCollection
      ? [base, () => `<bean id="more" parent="base"><property name="sourceList">${list()}</property></bean>`]
      : []),
  ];
}

export function generate(seed: number): Sample {
  const dice = diceOf(seed);
  const { chance, pick, maybe, shuffled } = dice;
  const values = chance(0.6) ? placeholdersOf(dice) : undefined;
  const usesProfiles = chance(0.7);
  const paths = ['beans.xml', ...['one.xml', 'two.xml', 'sub/three.xml'].filter(() => chance(0.5))];
  /** Each file's elements, by the profile of their group. A group defines a name only once. */
  const groups = new Map(paths.map((path) => [path, new Map<string, Map<unknown, string>>()]));
  function put(path: string, profile: string, key: unknown, element: string) {
    const own = groups.get(path);
    own?.set(profile, (own.get(profile) ?? new Map<unknown, string>()).set(key, element));
  }
  const profile = (share: number) => (usesProfiles ? maybe(share, () => pick(PROFILES)) : '');
  const importOf = (path: string) => `<import resource="${path}"/>`;

  const sure = ['beans.xml'];
  for (const [index, path] of paths.entries()) {
    for (let times = index === 0 ? 0 : pick([1, 1, 2, 3]); times > 0; times--) {
      const [from, under] = [pick(paths.slice(0, index)), profile(0.4)];
      put(from, under, {}, importOf(path.startsWith('sub/') && chance(0.4) ? 'sub/*.xml' : path));
      if (sure.includes(from) && under === '') sure.push(path);
    }
  }
  if (paths.includes('one.xml') && chance(0.03)) put('one.xml', profile(0.5), {}, importOf('beans.xml'));
  const stages = chance(0.15) ? ['env-dev.xml', 'env-live.xml'] : [];
  for (const path of stages) groups.set(path, new Map());
  if (stages.length > 0) put('beans.xml', '', {}, importOf('env-${v.stage:dev}.xml'));

  for (const [element, under] of values?.configurers ?? []) put(pick(sure), under, {}, element);
  for (const define of definitionsOf(dice, values)) {
    const way = usesProfiles ? pick([[''], [''], [''], [''], [''], [''], ['x', '!x'], ['y', '!y']]) : [''];
    for (const under of chance(0.02) ? [profile(1)] : way) put(pick(sure), under, define, define());
    while (chance(0.3)) put(pick([...groups.keys()]), profile(0.5), define, define());
  }

  const defaults = () =>
    maybe(0.25, () => ' default-init-method="open"') +
    maybe(0.25, () => ' default-destroy-method="close"') +
    maybe(0.08, () => ' default-lazy-init="true"') +
    maybe(0.05, () => ' default-merge="true"');
  const files = [...groups].map(([path, own]) => {
    const bodyOf = (under: string) => shuffled([...(own.get(under)?.values() ?? [])]).join('\n');
    const nested = shuffled([...own.keys()].filter(Boolean)).map(
      (under, index, all) =>
        `\n<beans profile="${under}"${index === all.length - 1 ? defaults() : ''}>${bodyOf(under)}</beans>`,
    );
    return [path, `<beans${defaults()}>\n${bodyOf('')}${nested.join('')}</beans>`];
  });
  const variables = values && chance(0.3) ? { 'v.word': 'outside' } : {};
  // A parent is fixed when it is compiled, also one that an alias names.
  const choosesBean = values && chance(0.15) && !files.some(([, text]) => /parent="(?:first|second)"/.test(text ?? ''));
  const starts = (usesProfiles ? [[], ['x'], ['y'], ['x', 'y']] : [[]]).flatMap((profiles) => [
    { profiles, variables },
    ...(choosesBean ? [{ profiles, variables: { ...variables, 'v.bean': 'b' } }] : []),
    ...(stages.length > 0 ? [{ profiles, variables: { ...variables, 'v.stage': 'live' } }] : []),
  ]);
  return { seed, files: { ...values?.files, ...Object.fromEntries(files) }, starts };
}
