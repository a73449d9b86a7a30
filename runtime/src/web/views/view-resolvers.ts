import { stat } from 'node:fs/promises';
import type { ApplicationContext, ResourceLoader } from '../../context/application-context.js';
import { having } from '../handler.js';
import type { View, ViewResolver } from '../model-and-view.js';
import { InternalResourceView } from './internal-resource-view.js';
import { isInside } from './templates.js';

const isView = having<View>('render');

/** Finds each view as the bean of its name in a properties bundle, by locale. */
export class ResourceBundleViewResolver implements ViewResolver {
  /** Resolvers with a lower order are asked first. */
  order = Infinity;
  /** The bundle: `views` is `views.properties`, with `views_fr.properties` and the like over it. */
  basename = 'views';
  /** Several bundles instead of `basename`. An earlier one wins. */
  basenames: string[] = [];
  /** The parent of each view that has neither a class nor a parent. */
  defaultParentView?: string;
  /** Has no effect: every locale's views are created when the context starts. */
  cache = true;
  #context?: ApplicationContext;

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  resolveViewName(name: string, locale: Intl.Locale): View | undefined {
    for (const basename of this.basenames.length > 0 ? this.basenames : [this.basename]) {
      const views = this.#context?.getViews(basename, locale);
      if (!views) throw new Error(`The views bundle '${basename}' is not compiled into this resolver's context`);
      if (!views.containsLocalBean(name)) continue;
      const view = views.getBean<string>(name);
      if (!isView(view)) throw new TypeError(`The view '${name}' of the bundle '${basename}' has no render method`);
      return view;
    }
    return undefined;
  }
}

const isFile = (file: string): Promise<boolean> =>
  stat(file).then(
    (status) => status.isFile(),
    () => false,
  );

/** A name may come from a request, so it must neither climb out of the prefix nor bring a scheme or drive. */
const isSafeName = (name: string): boolean => !/[\\:*]/.test(name) && !name.split('/').includes('..');

/** Finds each view as the template `prefix + name + suffix`. `show_fr.eta` wins over `show.eta` in French. */
export class InternalResourceViewResolver implements ViewResolver {
  /** Resolvers with a lower order are asked first. */
  order = Infinity;
  /** Such as `/WEB-INF/templates/`. */
  prefix = '';
  /** Such as `.eta`. */
  suffix = '';
  /** The class of the views. */
  viewClass: new () => InternalResourceView = InternalResourceView;
  contentType?: string;
  /** Added to every model. The controller's values win. */
  attributes: Record<string, unknown> = {};
  /** False reads templates anew for each request. */
  cache = true;
  #resources?: ResourceLoader;

  setResourceLoader(resources: ResourceLoader): void {
    this.#resources = resources;
  }

  async resolveViewName(name: string, { language, region }: Intl.Locale): Promise<View | undefined> {
    const resources = this.#resources;
    if (!resources)
      throw new TypeError('An InternalResourceViewResolver must be a bean, or be given a resource loader');
    if (!isSafeName(name)) return undefined;
    for (const variant of [...(region ? [`_${language}_${region}`] : []), `_${language}`, '']) {
      const url = this.prefix + name + variant + this.suffix;
      const file = resources.resolve(url);
      if (isInside(resources.webRoot, file) && (await isFile(file))) return this.#createView(name, url, resources);
    }
    return undefined;
  }

  #createView(name: string, url: string, resources: ResourceLoader): View {
    const view = new this.viewClass();
    view.name = name;
    view.url = url;
    view.cache = this.cache;
    view.attributes = { ...view.attributes, ...this.attributes };
    view.contentType = this.contentType ?? view.contentType;
    view.setResourceLoader(resources);
    return view;
  }
}
