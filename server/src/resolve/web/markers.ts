/** Strings that name something, as their marker type declares. */
import type { BeanDefinition, Value } from '../../model/definitions.js';
import { allBeansOf } from '../../model/inner-beans.js';
import { reachable } from '../../base/collections.js';
import { joinPath } from '../../base/paths.js';
import { trimText, touches, type Text } from '../../base/text.js';
import type { Marker, Type } from '../../types/model.js';
import { lookUpBean, type Target } from '../../contexts/bean-lookup.js';
import { basesOf, findResource } from '../../contexts/resource-paths.js';
import { addInjection, addSite, beanMemos, scopeOf, type Analysis, type Scope } from '../analysis.js';
import { typeOfBean, typeOfReference } from '../beans/bean-types.js';
import { knownType, resolveClass, resolveMethod } from '../beans/classes.js';
import { mergedOf, type MergedProperty } from '../inheritance.js';
import { walkPath } from '../values/paths.js';
import { resolveReference } from '../references.js';
import { findMessage, findView, messagesIn } from './web-names.js';

export const propertyNamed = (analysis: Analysis, target: Target, ...names: string[]): MergedProperty | undefined =>
  mergedOf(analysis, target).properties.findLast(({ path }) => names.includes(path.text));

/** The instance type of a form controller's `commandClass`. */
export function commandTypeOf(analysis: Analysis, controller: Target): Type | undefined {
  const property = propertyNamed(analysis, controller, 'commandClass', 'commandClassName');
  if (property?.value.kind !== 'text') return undefined;
  return resolveClass(
    scopeOf(analysis, controller.context, property.file),
    trimText(property.value.text),
    'named',
  )?.instanceType();
}

function handlerTypeOf(analysis: Analysis, controller: Target): Type | undefined {
  const delegate = propertyNamed(analysis, controller, 'delegate');
  if (!delegate) return typeOfBean(analysis, controller).exposed;
  const { value, file } = delegate;
  if (value.kind === 'bean') return typeOfBean(analysis, { bean: value.bean, context: controller.context }).exposed;
  const scope = scopeOf(analysis, controller.context, file, controller.bean);
  return value.kind === 'reference'
    ? typeOfReference(analysis, resolveReference(scope, value.name, 'reference', value))
    : undefined;
}

const handlerTypes = beanMemos<readonly Type[]>();

/** The types whose methods a method-name resolver chooses among. None if any of them is unknown. */
function findHandlerTypes(analysis: Analysis, { bean: resolver, context: home }: Target): readonly Type[] {
  const users = [...reachable([home], ({ children }) => children)].flatMap((context) => {
    const isResolver = (user: BeanDefinition, value: Value): boolean =>
      value.kind === 'bean'
        ? value.bean === resolver
        : value.kind === 'reference' &&
          lookUpBean(context, value.name.text, user).targets.some(({ bean }) => bean === resolver);
    const uses = (bean: BeanDefinition): boolean => {
      const merged = mergedOf(analysis, { bean, context });
      return (
        !merged.isAbstract && [...merged.properties, ...merged.arguments].some(({ value }) => isResolver(bean, value))
      );
    };
    return context.files
      .flatMap(allBeansOf)
      .filter(uses)
      .map((bean) => ({ bean, context }));
  });
  const types = users.map((user) => handlerTypeOf(analysis, user));
  return types.includes(undefined) ? [] : types.filter((type) => type !== undefined);
}

const handlerTypesFor = ({ analysis, context, bean }: Scope): readonly Type[] =>
  bean ? handlerTypes(analysis, { bean, context }).get(() => findHandlerTypes(analysis, { bean, context })) : [];

function addResourceSite(scope: Scope, text: Text): void {
  const { projectFiles } = scope.analysis.configuration;
  // The loading of values has its own word on these, as it knows which may be missing.
  const { uses } = scope.analysis.configuration.resourcesOf(scope.context);
  if (uses.some((use) => use.what === 'file' && use.file === scope.file && touches(text, use.text.start))) return;
  const { files, isRequired } = findResource(projectFiles, scope.file, text.text);
  const { bases, rest } = basesOf(projectFiles, scope.file, text.text);
  const isFolder = files.length === 0 && bases.some((base) => projectFiles.files.isFolder(joinPath(base || '/', rest)));
  addSite(scope, text, { kind: 'file', what: 'file', name: text.text, files, isCertain: isRequired && !isFolder });
}

export function addMessageSite(scope: Scope, text: Text, isErrorCode: boolean): void {
  const { analysis, context } = scope;
  const entries = findMessage(analysis, context, text.text, isErrorCode);
  const isCertain = text.text !== '' && messagesIn(analysis, context).isCertain;
  addSite(scope, text, { kind: 'message', name: text.text, entries, isCertain, isDeclaration: false });
}

export function resolveMarked(scope: Scope, text: Text, marker: Marker): void {
  const { analysis, context, bean } = scope;
  const argument = (): Type | undefined => knownType(marker.argument.nonNullable());
  switch (marker.kind) {
    case 'beanName': {
      const expected = argument();
      const reference = resolveReference(scope, text, 'name', { expected });
      if (expected) addInjection(scope, text, { kind: 'reference', type: expected, reference });
      return;
    }
    case 'viewName':
      return addSite(scope, text, { kind: 'view', name: text.text, ...findView(analysis, context, text.text) });
    case 'handlerMethodName':
      resolveMethod(scope, text, 'handler', handlerTypesFor(scope));
      return;
    case 'messageCode':
      return addMessageSite(scope, text, false);
    case 'propertyPath': {
      const declared = argument();
      const command = bean && !declared?.members().length ? commandTypeOf(analysis, { bean, context }) : undefined;
      walkPath(scope, text, command ?? declared, 'either');
      return;
    }
    case 'resourcePath':
      return addResourceSite(scope, text);
    case 'attributesCsv':
      return addSite(scope, text, { kind: 'attributes', name: text.text, text, isCertain: true });
  }
}
