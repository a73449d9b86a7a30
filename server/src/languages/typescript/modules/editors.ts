/** The editors that are found by convention: `WeightEditor` beside `Weight`, or a static `Weight.fromText`. */
import type { ConventionalEditor } from '../../../types/classes.js';
import type { Type } from '../../../types/model.js';
import { typeServedBy } from '../../../types/shapes.js';
import type { Modules } from './modules.js';

export function conventionalEditorOf(modules: Modules, type: Type): ConventionalEditor | undefined {
  const declared = type.declaration();
  const file = declared?.files[0];
  if (!declared || file === undefined) return undefined;
  const name = declared.name === 'default' ? type.text() : declared.name;
  const serves = (editor: Type | undefined): boolean => typeServedBy(editor)?.isAssignableTo(type) === true;
  const named = modules.findNear(file, `${name}Editor`);
  const needsNothing = named?.constructors().some((one) => one.parameters().every(({ isOptional }) => isOptional));
  if (named && needsNothing && !named.obstacle() && serves(named.instanceType()))
    return { kind: 'class', class: named };
  const own = modules.findNear(file, name);
  return own?.key === declared.key && own.obstacle() !== 'interface' && serves(own.staticType())
    ? { kind: 'static', class: own }
    : undefined;
}
