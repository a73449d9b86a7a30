import { SCHEMA_BASE } from '../../model/vocabulary/vocabulary.js';
import type { Conventions } from '../../types/conventions.js';

export const DEFAULT_BEAN_FILE = 'beans.xml';

/** Spring validates a file against its schema, so where Spring loads it the root must name one. */
export function rootAttributesFor({ isCompiled }: Conventions): string[] {
  const namespace = `${SCHEMA_BASE}beans`;
  return isCompiled
    ? []
    : [
        `xmlns="${namespace}"`,
        'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"',
        `xsi:schemaLocation="${namespace} ${namespace}/spring-beans.xsd"`,
      ];
}

export function newBeanFile(conventions: Conventions, lines: readonly string[] = []): string {
  const root = `<${['beans', rootAttributesFor(conventions).join('\n    ')].join(' ').trim()}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...lines.map((line) => `  ${line}`), '</beans>', ''].join(
    '\n',
  );
}
