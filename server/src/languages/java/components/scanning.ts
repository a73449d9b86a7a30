/** Finds the components of packages, in sources and in jars, and all that their annotations bring in. */
import { NONE, unique } from '../../../base/collections.js';
import { joinPath } from '../../../base/paths.js';
import { textAt } from '../../../base/text.js';
import type { AnnotatedClass, Scan, TypeFilter } from '../../../model/components.js';
import { isTaken, packagePatternOf, withOuterPackages, type Candidate } from '../../../model/scan-filters.js';
import type { Discovery } from '../../../types/components.js';
import { BUILD_FILES } from '../class-path/class-path.js';
import type { JavaClass } from '../classes/java-class.js';
import { isTest, type Loaders } from '../classes/loaders.js';
import { sightOf } from '../classes/sight.js';
import { ancestorsOf, classTypeOf } from '../classes/types.js';
import { lastNameOf, packageOf } from '../declarations.js';
import type { JavaHost } from '../host.js';
import { annotatedClassOf, repeatedOn, STANDS_FOR, stereotypeOf } from './annotated-classes.js';
import {
  allAnnotationsOf,
  annotationsIn,
  classesOf,
  CONTEXT,
  FACTORY,
  findAnnotation,
  isFalse,
  itemsOf,
  NOWHERE,
  textsOf,
  type Found,
} from './annotations.js';

export interface Project {
  readonly host: JavaHost;
  readonly loaders: Loaders;
  readonly isSetUpByFramework: boolean;
}

const FILTER_KINDS: Readonly<Record<string, string>> = {
  ANNOTATION: 'annotation',
  ASSIGNABLE_TYPE: 'assignable',
  REGEX: 'regex',
  ASPECTJ: 'aspectj',
};
/** Code of these kinds defines beans as it runs. */
const REGISTRAR =
  /^(?:(?:Deferred)?ImportSelector|ImportBeanDefinitionRegistrar|Bean(?:Factory|DefinitionRegistry)PostProcessor|BeanRegistrar)$/;
const ADDS_BEANS = /^(?:Enable[A-Z]\w*|SpringBootApplication|\w*MapperScan|ConfigurationPropertiesScan)$/;

function candidateOf(found: JavaClass): Candidate {
  const type = classTypeOf(found);
  const dotted = (name: string): string => name.replaceAll('$', '.');
  return {
    fullName: found.declaration.name,
    hasStereotype: () => stereotypeOf(found) !== undefined,
    hasAnnotation: (name) =>
      findAnnotation(found, found.declaration, name, ...(STANDS_FOR.get(name) ?? NONE)) !== undefined,
    isAssignableTo: (name) =>
      ancestorsOf(type).some((ancestor) => dotted(ancestor.name) === dotted(name)) ||
      (sightOf(type) === 'whole' || found.loader.findSource(name) ? false : undefined),
  };
}

function canBeMade(found: JavaClass): boolean {
  const { kind, isAbstract, isStatic, outerName, methods } = found.declaration;
  const looksUp = (): boolean => methods.some((method) => findAnnotation(found, method, `${FACTORY}.Lookup`));
  return (
    (kind === 'class' || kind === 'record') &&
    (outerName === undefined || isStatic || kind === 'record') &&
    (!isAbstract || looksUp())
  );
}

function filtersOf(scan: Found, element: string): TypeFilter[] {
  return annotationsIn(scan, element).flatMap((filter) => {
    const [type] = itemsOf(filter, 'type');
    const kind = FILTER_KINDS[type?.kind === 'name' ? lastNameOf(type.name) : 'ANNOTATION'] ?? 'custom';
    const texts = [
      ...classesOf(filter, 'value', 'classes').map(({ name }) => name),
      ...textsOf(filter, 'pattern').map((one) => one?.text ?? '('),
    ];
    return texts.map((text) => ({ kind, expression: textAt(text, 0) }));
  });
}

function scanOf(found: JavaClass, annotation: Found, file: string): Scan {
  const written = textsOf(annotation, 'value', 'basePackages');
  const names = [
    ...written.flatMap((one) => one?.text.split(/[,;\s]+/) ?? []),
    ...classesOf(annotation, 'basePackageClasses').map(({ name }) => packageOf(name)),
  ];
  const isFollowed =
    !written.some((one) => !one || one.text.includes('${')) && itemsOf(annotation, 'nameGenerator').length === 0;
  return {
    ...NOWHERE,
    file,
    packages: (written.length + names.length > 0 ? names : [packageOf(found.declaration.name)]).map((name) =>
      textAt(name, 0),
    ),
    usesDefaultFilters: !isFalse(annotation, 'useDefaultFilters'),
    includes: filtersOf(annotation, 'includeFilters'),
    excludes: filtersOf(annotation, 'excludeFilters'),
    unfollowed: isFollowed ? undefined : `the @ComponentScan of ${lastNameOf(found.declaration.name)}`,
    profiles: NONE,
    isLazy: false,
  };
}

/** One search, from the point of view of the bean file that starts it. */
class Search {
  #unseen: string | undefined;
  /** Each with whether only `@Import` brought it in. Looking at one may add others, which an iterator still visits. */
  readonly #taken = new Map<JavaClass, boolean>();
  readonly #doubt = (what: string): void => void (this.#unseen ??= what);

  constructor(
    private readonly project: Project,
    private readonly file: string,
    private readonly isBare = false,
  ) {}

  take(found: JavaClass, isImported: boolean): void {
    this.#taken.set(found, isImported && (this.#taken.get(found) ?? true));
  }

  scan(scan: Scan): void {
    if (scan.unfollowed) this.#doubt(scan.unfollowed);
    const patterns = scan.packages.filter(({ text }) => text !== '').map(({ text }) => packagePatternOf(text));
    for (const found of this.#classesWhere((name) => patterns.some((pattern) => pattern.test(name)))) {
      if (found.source?.isBroken) this.#doubt(`${lastNameOf(found.declaration.name)}, whose source has a syntax error`);
      if (canBeMade(found) && isTaken(scan, candidateOf(found), this.#doubt)) this.take(found, false);
    }
  }

  finish(): Discovery {
    const { host, loaders, isSetUpByFramework } = this.project;
    const { module } = loaders.of(this.file);
    const home = joinPath(module, BUILD_FILES.find((name) => host.filesIn(module).has(name)) ?? 'beanlens.json');
    for (const found of this.#taken.keys()) this.#follow(found);
    const classes = [...this.#taken].map(([found, isImported]): AnnotatedClass => {
      const annotated = annotatedClassOf(found, home, isImported, this.#doubt);
      // Another module of the workspace need not be on this one's class path.
      const isOwn = !found.source || loaders.classPath.moduleOf(annotated.file) === module;
      return isOwn ? annotated : { ...annotated, isConditional: true };
    });
    return { classes, unseen: this.#unseen ?? (isSetUpByFramework ? "the framework's own set-up" : undefined) };
  }

  #classesWhere(isInside: (name: string) => boolean): JavaClass[] {
    const { sources, classPath } = this.project.loaders;
    const loader = this.project.loaders.of(this.file);
    const isVisible = (path: string): boolean =>
      !isTest(path) || (isTest(this.file) && classPath.moduleOf(path) === loader.module);
    const inSource = sources
      .javaFiles()
      .filter((path) => isInside(sources.nameOfFile(path)) && isVisible(path))
      .flatMap((path) => sources.outlineOf(path).classes.map(({ name }) => name));
    // What a build has left may hold classes that are gone.
    const libraries = loader.libraries.filter(({ library, isGuess }) => !isGuess || library.path.endsWith('.jar'));
    const inLibraries = libraries.flatMap(({ library }) =>
      [...library.packages()].flatMap(([name, classes]) => (isInside(`${name}.`) ? classes : [])),
    );
    const language = sources.otherLanguageWhere(isInside);
    if (language) this.#doubt(`the classes in ${language}`);
    if (!classPath.isWhole(loader.module)) this.#doubt('the jars that are not read');
    return unique([...inSource, ...inLibraries]).flatMap((name) => loader.find(name) ?? []);
  }

  #follow(found: JavaClass): void {
    const { declaration, loader } = found;
    const name = lastNameOf(declaration.name);
    const isRegistrar = (one: JavaClass): boolean =>
      ancestorsOf(classTypeOf(one)).some((ancestor) => REGISTRAR.test(lastNameOf(ancestor.name)));
    const adding = allAnnotationsOf(found, declaration).find(({ annotation }) =>
      ADDS_BEANS.test(lastNameOf(annotation.name)),
    );
    if (adding) this.#doubt(`@${lastNameOf(adding.annotation.name)} on ${name}`);
    if (isRegistrar(found)) this.#doubt(`the code of ${name}`);
    if (this.isBare) return;
    for (const annotation of repeatedOn(found, `${CONTEXT}.ComponentScan`))
      this.scan(scanOf(found, annotation, this.file));
    for (const imported of repeatedOn(found, `${CONTEXT}.Import`).flatMap((one) => classesOf(one, 'value'))) {
      if (imported.found && !isRegistrar(imported.found)) this.take(imported.found, true);
      else this.#doubt(`the @Import of ${lastNameOf(imported.name)}`);
    }
    for (const member of stereotypeOf(found) ? declaration.memberClasses : NONE) {
      const inner = loader.find(`${declaration.name}$${member}`);
      if (inner && canBeMade(inner) && stereotypeOf(inner)) this.take(inner, true);
    }
  }
}

export function scanFor(project: Project, scan: Scan): Discovery {
  const search = new Search(project, scan.file, scan.isBare);
  search.scan(scan);
  return search.finish();
}

/** The jars have thousands, so of theirs only the part that is being typed is offered. */
export function packagesFor({ loaders }: Project, typed: string, fromFile: string): string[] {
  const { sources } = loaders;
  const own = sources
    .javaFiles()
    .filter((path) => !isTest(path) || isTest(fromFile))
    .map((path) => packageOf(sources.nameOfFile(path)));
  const outer = packageOf(typed);
  const inLibraries = (typed === '' ? NONE : loaders.of(fromFile).libraries)
    .flatMap(({ library }) => [...library.packages().keys()].filter((name) => name.startsWith(typed)))
    .flatMap((name) => withOuterPackages(name).filter((one) => packageOf(one) === outer));
  return unique([...unique(own).flatMap((name) => withOuterPackages(name)), ...inLibraries]).filter(Boolean);
}

export function discoverFrom(project: Project, className: string, fromFile: string): Discovery | undefined {
  const loader = project.loaders.of(fromFile);
  const name = className.trim();
  const found = loader.findInPlace(name) ?? loader.findInPlace(name.replace(/\.(?=[^.]*$)/, '$'));
  if (!found)
    return /^(?:javax?|jakarta|org\.springframework)\./.test(name)
      ? undefined
      : { classes: NONE, unseen: `the annotations of ${name}` };
  const search = new Search(project, fromFile);
  search.take(found, false);
  const discovery = search.finish();
  const [own, other] = discovery.classes;
  const addsBeans = other !== undefined || [own?.methods, own?.resources, own?.valueFiles].some((list) => list?.length);
  return addsBeans ? discovery : { ...discovery, classes: NONE };
}
