/** How the applications of a language load and run their bean files. It decides what a miss proves. */
import type { Code, Severity } from '../model/rules.js';
import type { Type } from './model.js';

export interface Conventions {
  /** Its modules see each other once built, so all those of a workspace folder are one project. */
  readonly joinsModules: boolean;
  /** `beanlens.json`, `web.xml` and the servlet convention are all that puts files into contexts. */
  readonly declaresContexts: boolean;
  /** An archive or a build step may supply a file, and a relative path may start at several places. */
  readonly hasUnseenFiles: boolean;
  /** The platform may supply a placeholder's value, and a build step may fill one in. */
  readonly hasUnseenValues: boolean;
  /** A definition that cannot be made does no harm until somebody asks for its bean. */
  readonly toleratesUnmakeable: boolean;
  /** The container always knows the names of parameters, so a wrong one fails. */
  readonly keepsParameterNames: boolean;
  /** On a cycle, a factory bean is asked for its product before it has all its properties, which may work. */
  readonly asksFactoriesEarly: boolean;
  /** `<value type>`, `value-type` and `key-type` decide what a text becomes, and such attributes name classes. */
  readonly readsValueTypes: boolean;
  /** Code may define beans and change what annotations mean, so a fault in a source is likely and no more. */
  readonly hasUnseenCode: boolean;
  /** Absent where an application can add scopes of its own. */
  readonly scopes: readonly string[] | undefined;
  /** Its views are templates that Beanlens can read, and `views*.properties` never holds anything but views. */
  readonly rendersViews: boolean;
  /** `beanlens compile` serves it, and beans can be passed in from code. */
  readonly isCompiled: boolean;
  /** Levels that differ from a rule's default. */
  readonly severities: ReadonlyMap<Code, Severity>;
  /** The classes that advice is held against, where they can be seen. */
  readonly adviceTypes: {
    /** What an advisor's bean must be. */
    readonly interceptor: string;
    /** What the first parameter of an advice method is given. */
    readonly invocation?: string;
    /** Absent where only an `<aop:pointcut>` is a pointcut. */
    readonly pointcut?: string;
    /** What a transaction manager must be: the first that exists. */
    readonly managers: readonly string[];
    /** What a pointcut may leave out at the start of a class's name. */
    readonly impliedPrefix: string;
  };
  /** What a configurer's `properties-ref` must be: an instance of the class, or what that property of it takes. */
  readonly valuesType: { readonly className: string; readonly property?: string };
  /** The container calls its setter itself, so autowiring passes it over. */
  isSetByContainer(owner: Type, property: string): boolean;
  /** Autowiring by this type gives a part of the container, whatever beans there are. */
  isSupplied(type: Type): boolean;
  /** The container has such a bean without a definition of that name. */
  isBuiltInBean(name: string): boolean;
  /** The platform gives this placeholder a value, whatever the files say. */
  isPlatformKey(key: string): boolean;
  isForbiddenSegment(name: string): boolean;
  /** Whether a property's text is bean names, or a mapping to them, where its type cannot say so. Only `sure` ones must exist. */
  beanNamesIn(className: string, property: string): 'sure' | 'list' | 'mapping' | undefined;
}
