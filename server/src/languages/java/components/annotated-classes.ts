/** What the annotations of one class say of its bean, and of those that its methods make. */
import { NONE, uniqueBy } from '../../../base/collections.js';
import { spanOf, type Text } from '../../../base/text.js';
import { decapitalize, type AnnotatedClass, type BeanMethod, type BeanTraits } from '../../../model/components.js';
import { sourceFileOf } from '../answers/declared.js';
import type { JavaClass } from '../classes/java-class.js';
import { ancestryOf } from '../classes/names.js';
import { lastNameOf, type Declaration } from '../declarations.js';
import {
  allAnnotationsOf,
  annotationsIn,
  common,
  CONTEXT,
  FACTORY,
  findAnnotation,
  inject,
  isFalse,
  isOneOf,
  knownTextsOf,
  NOWHERE,
  textsOf,
  type Found,
} from './annotations.js';

export const COMPONENT = 'org.springframework.stereotype.Component';
export const CONTROLLER = 'org.springframework.stereotype.Controller';
const WEB = 'org.springframework.web.bind.annotation';

/** Spring's own, each with what it stands for, as its jars may be absent. */
export const STANDS_FOR: ReadonlyMap<string, readonly string[]> = new Map([
  [CONTROLLER, [`${WEB}.RestController`]],
  [`${WEB}.ControllerAdvice`, [`${WEB}.RestControllerAdvice`]],
  [
    COMPONENT,
    [
      'org.springframework.stereotype.Service',
      'org.springframework.stereotype.Repository',
      CONTROLLER,
      `${WEB}.RestController`,
      `${WEB}.ControllerAdvice`,
      `${WEB}.RestControllerAdvice`,
      `${CONTEXT}.Configuration`,
      'org.springframework.boot.SpringBootConfiguration',
      'org.springframework.boot.autoconfigure.SpringBootApplication',
      'org.springframework.ws.server.endpoint.annotation.Endpoint',
      'org.springframework.integration.annotation.MessageEndpoint',
    ],
  ],
]);

const STEREOTYPES = [COMPONENT, ...(STANDS_FOR.get(COMPONENT) ?? NONE), ...inject('Named'), ...common('ManagedBean')];

export const stereotypeOf = (found: JavaClass): Found | undefined =>
  findAnnotation(found, found.declaration, ...STEREOTYPES);

/** Is told of what adds beans that cannot be seen. */
export type Doubt = (what: string) => void;

function traitsOf(owner: JavaClass, declaration: Declaration, name: string, names: readonly Text[]): BeanTraits {
  const find = (...wanted: string[]): Found | undefined => findAnnotation(owner, declaration, ...wanted);
  const all = allAnnotationsOf(owner, declaration);
  const place = declaration.span ?? NOWHERE;
  const profiles = textsOf(find(`${CONTEXT}.Profile`), 'value');
  const lazy = find(`${CONTEXT}.Lazy`);
  const isCondition = ({ annotation }: Found): boolean => lastNameOf(annotation.name).startsWith('Conditional');
  const isProfile = ({ owner: holder }: Found): boolean => holder.declaration.name === `${CONTEXT}.Profile`;
  // Spring prefers the bean of the highest priority, and any to a fallback.
  const isRanked = find(...common('Priority'), `${CONTEXT}.Fallback`) !== undefined;
  return {
    start: Math.min(place.start, ...declaration.annotations.map(({ span }) => span?.start ?? place.start)),
    end: place.end,
    declared: { ...spanOf(place), text: name },
    names,
    scope: knownTextsOf(find(`${CONTEXT}.Scope`), 'value', 'scopeName')[0],
    isLazy: lazy && !isFalse(lazy, 'value'),
    isPrimary: find(`${CONTEXT}.Primary`) !== undefined,
    profiles:
      profiles.length > 0 && !profiles.includes(undefined) ? [profiles.map((one) => one?.text).join(',')] : NONE,
    qualifiers: knownTextsOf(find(`${FACTORY}.Qualifier`, ...inject('Named')), 'value').map(({ text }) => text),
    dependsOn: owner.source ? knownTextsOf(find(`${CONTEXT}.DependsOn`), 'value') : NONE,
    isConditional: isRanked || profiles.includes(undefined) || all.some((one) => isCondition(one) && !isProfile(one)),
  };
}

/** `home` stands in for the source of a class in a library. */
function beanMethodsOf(found: JavaClass, home: string, doubt: Doubt): BeanMethod[] {
  const methods = ancestryOf(found).flatMap((owner) =>
    owner.declaration.name.startsWith('java.')
      ? []
      : owner.declaration.methods.flatMap((method): BeanMethod[] => {
          const bean = findAnnotation(owner, method, `${CONTEXT}.Bean`);
          if (!bean) return [];
          if (textsOf(bean, 'name', 'value').includes(undefined))
            doubt(`the name of the @Bean method ${method.name}()`);
          const traits = traitsOf(owner, method, method.name, knownTextsOf(bean, 'name', 'value'));
          const lifecycle = (element: string): Text | undefined =>
            owner.source ? textsOf(bean, element)[0] : undefined;
          return [
            {
              ...traits,
              isConditional:
                traits.isConditional || isFalse(bean, 'autowireCandidate') || isFalse(bean, 'defaultCandidate'),
              file: sourceFileOf(owner) ?? home,
              staticOwner: method.isStatic ? owner.declaration.name : undefined,
              initMethod: lifecycle('initMethod'),
              destroyMethod: lifecycle('destroyMethod'),
              prefix: undefined,
            },
          ];
        }),
  );
  return uniqueBy(methods, ({ declared, names }) => names[0]?.text ?? declared.text);
}

/** A path without a scheme is on the class path. */
function pathsOf(found: JavaClass, annotations: readonly Found[], doubt: Doubt): Text[] {
  return annotations.flatMap((annotation) =>
    textsOf(annotation, 'value', 'locations').flatMap((path) => {
      if (path && found.source)
        return /^[\w*]+:|^\$\{/.test(path.text) ? [path] : [{ ...spanOf(path), text: `classpath:${path.text}` }];
      doubt(`the files that ${lastNameOf(found.declaration.name)} loads`);
      return [];
    }),
  );
}

/** With those in a container such as `@ComponentScans`. */
export const repeatedOn = (found: JavaClass, name: string): Found[] =>
  allAnnotationsOf(found, found.declaration).flatMap((one) =>
    isOneOf(one, name) ? [one] : isOneOf(one, `${name}s`) ? annotationsIn(one, 'value') : [],
  );

/** `isImported`: `@Import` brought it in, which names it in full. */
export function annotatedClassOf(found: JavaClass, home: string, isImported: boolean, doubt: Doubt): AnnotatedClass {
  const { declaration } = found;
  const shortName = lastNameOf(declaration.name).replaceAll('$', '.');
  const stereotypes = allAnnotationsOf(found, declaration).filter((one) => isOneOf(one, ...STEREOTYPES));
  const naming = stereotypes.map(({ direct }) => ({ owner: found, annotation: direct, direct }));
  if (naming.some((one) => textsOf(one, 'value').includes(undefined))) doubt(`the name of the component ${shortName}`);
  const traits = traitsOf(
    found,
    declaration,
    shortName,
    naming.flatMap((one) => knownTextsOf(one, 'value')).slice(0, 1),
  );
  return {
    ...traits,
    isConditional: traits.isConditional || !found.isSure,
    file: sourceFileOf(found) ?? home,
    className: declaration.name,
    defaultName: isImported ? declaration.name : decapitalize(shortName),
    methods: beanMethodsOf(found, home, doubt),
    resources: pathsOf(found, repeatedOn(found, `${CONTEXT}.ImportResource`), doubt),
    valueFiles: pathsOf(found, repeatedOn(found, `${CONTEXT}.PropertySource`), doubt),
  };
}
