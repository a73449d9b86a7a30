/** The class or member whose name is declared at a place in a source. */
import { placeOf, touches, type Place } from '../../../base/text.js';
import type { SourceSymbol } from '../../../types/sources.js';
import type { Loaders } from '../classes/loaders.js';
import { allMethodsOf } from '../classes/members.js';
import { classTypeOf } from '../classes/types.js';
import { simpleNameOf, type Declaration } from '../declarations.js';
import { sourceFileOf } from './declared.js';

const symbolOf = (name: string, places: () => readonly Place[]): SourceSymbol => ({
  name,
  isAlias: false,
  places,
  renames: () => true,
});

export function symbolAt(loaders: Loaders, path: string, offset: number): SourceSymbol | undefined {
  const { classes, isBroken } = loaders.sources.outlineOf(path);
  const isHere = ({ span }: Declaration): boolean => span !== undefined && touches(span, offset);
  // The places of a broken file are those of an earlier text.
  for (const declaration of isBroken ? [] : classes) {
    const placesOf = ({ span }: Declaration): Place[] => (span ? [placeOf(path, span)] : []);
    if (isHere(declaration) || declaration.constructors.some(isHere))
      return symbolOf(simpleNameOf(declaration), () => placesOf(declaration));
    // A field with a setter from Lombok stands for that.
    const methods = declaration.methods.filter(isHere);
    const method = methods.find(({ name }) => name.startsWith('set')) ?? methods[0];
    const field = declaration.fields.find(isHere);
    if (!method && field) return symbolOf(field.name, () => placesOf(field));
    if (!method) continue;
    const type = classTypeOf(loaders.sourceClass(path, declaration));
    return symbolOf(method.name, () =>
      allMethodsOf(type, ({ name }) => name === method.name).flatMap(({ owner, declaration: { span } }) => {
        const file = sourceFileOf(owner);
        return file !== undefined && span ? [placeOf(file, span)] : [];
      }),
    );
  }
  return undefined;
}
