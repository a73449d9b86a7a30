/** From a configurer bean to what the environment keeps of it. */
import type { ApplicationContext, ResourceLoader } from '../application-context.js';
import type { LoadedConfigurer } from './environment.js';
import type { BeanOrigin } from '../errors.js';
import { PropertyPlaceholderConfigurer, PropertySourcesPlaceholderConfigurer } from './properties-files.js';
import { layersOf } from './value-files.js';

const TURNS = ['never', 'last', 'first'] as const;

/** The checker knows a configurer by its class's name and its properties, so one need not extend ours. */
export function asConfigurer(
  bean: unknown,
  context: ApplicationContext,
  resources: ResourceLoader,
): PropertyPlaceholderConfigurer {
  if (bean instanceof PropertyPlaceholderConfigurer) return bean;
  const configurer = new PropertyPlaceholderConfigurer();
  configurer.setResourceLoader(resources);
  configurer.setApplicationContext(context);
  const settings = Object.entries(bean ?? {}).filter(([, value]) => value || value === 0);
  return Object.assign(configurer, Object.fromEntries(settings));
}

function turnOfEnvironment(configurer: PropertyPlaceholderConfigurer): LoadedConfigurer['environment'] {
  const { systemPropertiesModeName: name, searchSystemEnvironment, localOverride } = configurer;
  const mode = name ? PropertyPlaceholderConfigurer[name] : configurer.systemPropertiesMode;
  if (!searchSystemEnvironment) return 'never';
  if (mode !== undefined) return TURNS[mode];
  return localOverride && configurer instanceof PropertySourcesPlaceholderConfigurer ? 'last' : 'first';
}

export async function loadConfigurer(
  configurer: PropertyPlaceholderConfigurer,
  origin: BeanOrigin,
): Promise<LoadedConfigurer> {
  const { placeholderPrefix: prefix, placeholderSuffix: suffix } = configurer;
  if (prefix === '' || suffix === '') throw new Error('the prefix and suffix of placeholders cannot be empty');
  const layers = layersOf(await configurer.loadProperties()).map(({ values, holdsVariables }) => ({
    values: new Map([...values].map(([key, value]) => [key, { place: () => origin, ...value }])),
    holdsVariables,
  }));
  return {
    prefix,
    suffix,
    separator: configurer.valueSeparator ?? '',
    escape: configurer.escapeCharacter ?? '',
    keepsUnresolved: configurer.ignoreUnresolvablePlaceholders,
    trims: configurer.trimValues,
    nullValue: configurer.nullValue,
    order: configurer.order,
    environment: turnOfEnvironment(configurer),
    layers: layers.reverse(),
  };
}
