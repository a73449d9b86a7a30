import { cached } from '../base/collections.js';
import { partsOf, type BeanDefinition, type BeanFile, type Value } from './definitions.js';

const beansByFile = new WeakMap<BeanFile, readonly BeanDefinition[]>();

function collectBeans(file: BeanFile): BeanDefinition[] {
  const beans = [...file.beans];
  const visit = (value: Value): void => {
    if (value.kind === 'bean') beans.push(value.bean);
    else if (value.kind !== 'text' && value.kind !== 'reference') partsOf(value).forEach(visit);
  };
  const visitSlot = ({ value }: { readonly value: Value }): void => visit(value);
  file.strays.forEach(visit);
  for (const bean of beans) {
    bean.properties.forEach(visitSlot);
    bean.arguments.forEach(visitSlot);
    if (bean.value) visit(bean.value);
  }
  return beans;
}

/** A file's beans, and then those inside them, the outer ones first. */
export const allBeansOf = (file: BeanFile): readonly BeanDefinition[] =>
  cached(beansByFile, file, () => collectBeans(file));
