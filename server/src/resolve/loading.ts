/** The findings at whatever names something to load: imports, a configurer's bean, `web.xml` and the source roots. */
import { referenceValue, type BeanFile, type Import } from '../model/definitions.js';
import { joinPath } from '../base/paths.js';
import type { Type } from '../types/model.js';
import { defaultOf } from '../contexts/imports.js';
import { addFault, addSite, type Scope } from './analysis.js';
import { resolveInner } from './beans/bean.js';
import { resolveValue } from './values/values.js';

function resolveImport(scope: Scope, declaration: Import): void {
  const { analysis, context, file } = scope;
  const { resource } = declaration;
  const { files, isRequired, stranger, choices } = analysis.configuration.importedBy(file, declaration);
  const site = { kind: 'file', what: 'import', name: resource.text } as const;
  addSite(scope, resource, { ...site, files: stranger === undefined ? files : [stranger], isCertain: isRequired });
  if (stranger !== undefined) addFault(scope, resource, { kind: 'not-a-bean-file', name: resource.text });
  const hasOnlyOthers = choices && files.length > 0 && ![...choices.values()].some((choice) => choice.isDefault);
  const name = hasOnlyOthers ? defaultOf(resource.text) : undefined;
  if (name !== undefined) addSite(scope, resource, { ...site, name, files: [], isCertain: true, isTolerated: true });
  const cycle = context.cycleOf(declaration);
  // An archive may have a file of the same name, which is the one meant.
  const isCertain = !analysis.conventions.hasUnseenFiles || !resource.text.startsWith('classpath');
  if (cycle && (isCertain || cycle.length > 1))
    addFault(scope, resource, { kind: 'cyclic-import', files: cycle, isCertain });
}

function valuesTypeOf({ analysis, file }: Scope): Type | undefined {
  const { className, property } = analysis.conventions.valuesType;
  const lookup = analysis.findClass(className, file);
  const instance = lookup?.kind === 'found' ? lookup.target.instanceType() : undefined;
  return property === undefined ? instance : instance?.property(property)?.write()?.types[0];
}

export function resolveLoading(scope: Scope, { imports, placeholderSources }: BeanFile): void {
  for (const declaration of imports) resolveImport(scope, declaration);
  for (const { attributes } of placeholderSources) {
    const name = attributes.get('properties-ref');
    const layer = name && { file: scope.file, value: referenceValue(name) };
    if (layer) resolveValue({ ...scope, slot: 'properties-ref' }, layer, valuesTypeOf(scope), resolveInner);
  }
}

export function resolveSourceRoots(scope: Scope): void {
  const { project, files } = scope.analysis.configuration.projectFiles;
  for (const root of project.settings.sourceRoots ?? [])
    if (!files.isFolder(joinPath(project.root, root.text)))
      addFault(scope, root, { kind: 'no-source-root', name: root.text });
}

/** A build may put a file of a web application into place, so a missing one is tolerated. */
export function resolveDeployment(scope: Scope): void {
  for (const { file, text, found } of scope.analysis.configuration.deploymentUses) {
    const site = { kind: 'file', what: 'import', name: text.text, files: found.files } as const;
    if (file === scope.file) addSite(scope, text, { ...site, isCertain: found.isRequired, isTolerated: true });
  }
}
