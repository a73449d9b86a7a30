import type { BeanFactoryPostProcessor, ConfigurableBeanFactory } from '../bean-factory.js';
import { PropertiesLoader } from '../placeholders/properties-files.js';

/** Sets the properties of beans from keys such as `pool.size`. `<context:property-override>` defines one. */
export class PropertyOverrideConfigurer extends PropertiesLoader implements BeanFactoryPostProcessor {
  /** Passes over a key that names no bean, instead of failing. */
  ignoreInvalidKeys = false;
  /** What ends the bean's name in a key. */
  beanNameSeparator = '.';
  /** Of two configurers that have a key, the one with the higher order wins, then the one defined last. */
  order = Number.MAX_SAFE_INTEGER;

  postProcessBeanFactory(beanFactory: ConfigurableBeanFactory): void {
    const { beanNameSeparator: separator, ignoreInvalidKeys } = this;
    for (const [key, text] of Object.entries(this.read())) {
      const end = key.indexOf(separator);
      const name = key.slice(0, end);
      if (end >= 0 && beanFactory.containsBeanDefinition(name)) {
        const value = beanFactory.environment.resolvePlaceholders(text);
        beanFactory
          .getBeanDefinition(name)
          .getPropertyValues()
          .add(key.slice(end + separator.length), value);
      } else if (!ignoreInvalidKeys) {
        const problem = end < 0 ? `is not of the form 'bean${separator}property'` : 'names no bean of this context';
        throw new Error(`the key '${key}' ${problem}`);
      }
    }
  }
}
