import type { Dice } from './dice.js';

export const CONFIG = 'org.springframework.beans.factory.config';

/** The configurers of one sample, their files, and the way to write a placeholder for them. */
export function placeholdersOf({ chance, pick, maybe }: Dice) {
  const form = pick(['element', 'element', 'sources', 'classic'] as const);
  const layout = pick(['one', 'one', 'profiles', 'two'] as const);
  const [prefix, suffix] =
    form !== 'element' && chance(0.3)
      ? pick([
          ['%{', '}'],
          ['$[', ']'],
        ])
      : ['${', '}'];
  const separator = chance(0.2) ? '?' : ':';
  const nullValue = layout !== 'two' && chance(0.2);
  const of = (key: string, fallback?: string) =>
    `${prefix}${key}${fallback === undefined || layout === 'two' ? '' : separator + fallback}${suffix}`;
  const files: Record<string, string> = {};

  const valuesOf = (tag: string, isWhole: boolean) =>
    Object.entries({
      'v.word': pick([`${tag}w`, ` ${tag}w `, nullValue ? 'nil' : tag]),
      'v.deep': isWhole && layout !== 'two' ? `${tag}-${of('v.count')}` : `${tag}d`,
      'v.count': pick(['1', '2', '3']),
      'v.key': 'word',
      'v.bean': pick(['a', 'a', 'b']),
      'v.life': pick(['singleton', 'prototype']),
      'v.maker': pick(['make', 'build']),
      'v.class': pick(['@Part', '@Gear']),
    }).filter(() => isWhole || chance(0.4));
  const propsOf = (tag: string) =>
    valuesOf(tag, false)
      .map(([key, text]) => `<prop key="${key}">${text}</prop>`)
      .join('');

  function fileOf(name: string, isWhole: boolean) {
    const values = valuesOf(name, isWhole);
    const [path, text] = chance(0.2)
      ? [
          `${name}.xml`,
          `<?xml version="1.0"?><!DOCTYPE properties SYSTEM "http://java.sun.com/dtd/properties.dtd"><properties>${values.map(([key, value]) => `<entry key="${key}">${value}</entry>`).join('')}</properties>`,
        ]
      : [`${name}.properties`, values.map(([key, value]) => `${key}=${value}`).join('\n')];
    files[`values/${path}`] = text;
    return `classpath:values/${path}`;
  }

  function configurer(name: string, isWhole: boolean, more: Record<string, string>) {
    const isOptional = chance(0.2);
    const locations = [
      fileOf(name, isWhole),
      maybe(0.3, () => fileOf(`${name}2`, false)),
      isOptional ? 'classpath:values/gone.properties' : '',
    ].filter(Boolean);
    const mode =
      form === 'classic' || (form === 'element' && layout !== 'two' && chance(0.3))
        ? pick(['NEVER', 'FALLBACK', 'OVERRIDE'])
        : '';
    const options = [
      ['ignore-resource-not-found', 'ignoreResourceNotFound', isOptional ? 'true' : ''],
      ['local-override', 'localOverride', maybe(0.25, () => 'true')],
      ['trim-values', 'trimValues', layout === 'two' ? '' : maybe(0.2, () => 'true')],
      ['null-value', 'nullValue', nullValue ? 'nil' : ''],
      ['value-separator', 'valueSeparator', separator === ':' ? '' : separator],
      ['ignore-unresolvable', 'ignoreUnresolvablePlaceholders', more.lenient],
      ['order', 'order', more.order],
      [
        'system-properties-mode',
        'systemPropertiesModeName',
        mode && (form === 'element' ? mode : `SYSTEM_PROPERTIES_MODE_${mode}`),
      ],
      ['', 'placeholderPrefix', prefix === '${' ? '' : prefix],
      ['', 'placeholderSuffix', suffix === '}' ? '' : suffix],
    ].filter(([, , text]) => text);
    const inline = chance(0.3) ? propsOf(`${name}i`) : undefined;
    if (form === 'element') {
      const attributes = options.map(([attribute, , text]) => ` ${attribute}="${text}"`).join('');
      const values = inline === undefined ? '' : `<util:properties id="${name}Values">${inline}</util:properties>`;
      return `${values}<context:property-placeholder location="${locations.join()}"${attributes}${values && ` properties-ref="${name}Values"`}/>`;
    }
    const className =
      form === 'classic'
        ? `${CONFIG}.PropertyPlaceholderConfigurer`
        : 'org.springframework.context.support.PropertySourcesPlaceholderConfigurer';
    return (
      `<bean class="${className}"${options.map(([, property, text]) => ` p:${property}="${text}"`).join('')}>` +
      `<property name="locations"><list>${locations.map((path) => `<value>${path}</value>`).join('')}</list></property>` +
      `${inline === undefined ? '' : `<property name="properties"><props>${inline}</props></property>`}</bean>`
    );
  }

  const configurers: (readonly [string, string])[] =
    layout === 'one'
      ? [[configurer('p', true, {}), '']]
      : layout === 'profiles'
        ? [
            [configurer('p', true, {}), 'x'],
            [configurer('q', true, {}), '!x'],
          ]
        : [
            [configurer('p', false, { lenient: 'true', order: '1' }), pick(['', 'y'])],
            [configurer('q', true, { order: '2' }), ''],
          ];
  return { files, configurers, of, nullValue, isAlone: layout !== 'two' };
}
