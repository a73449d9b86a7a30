/** A Java declaration as the rest of the server sees one. */
import { placeOf } from '../../../base/text.js';
import type { Declaration } from '../../../types/model.js';
import type { JavaClass } from '../classes/java-class.js';
import { annotationOf } from '../classes/members.js';
import { simpleNameOf, type Declaration as Written } from '../declarations.js';
import { readJavadoc } from '../sources/javadoc.js';

export const sourceFileOf = ({ source, path }: JavaClass): string | undefined => source && path;

export const keyOf = ({ path, declaration }: JavaClass, member = ''): string =>
  `${path ?? ''}#${declaration.name}#${member}`;

export function deprecationOf(owner: JavaClass, written: Written): string | undefined {
  const tag = written.comment?.includes('@deprecated') ? readJavadoc(written.comment).deprecation : undefined;
  return tag ?? (annotationOf(owner, written, 'java.lang.Deprecated') && '');
}

export function declaredClass(found: JavaClass): Declaration {
  const { declaration } = found;
  const file = sourceFileOf(found);
  return {
    name: simpleNameOf(declaration),
    key: keyOf(found),
    files: file === undefined ? [] : [file],
    isClass: true,
    places: () => (file !== undefined && declaration.span ? [placeOf(file, declaration.span)] : []),
    documentation: () => readJavadoc(declaration.comment).description,
    deprecation: () => deprecationOf(found, declaration),
  };
}
