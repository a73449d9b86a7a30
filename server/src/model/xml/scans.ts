/** Reads `<context:component-scan>`. */
import { spanOf, splitNames, trimText } from '../../base/text.js';
import { nameSpanOf, valueOf, type XmlElement } from '../../syntax/xml-tree.js';
import type { Scan, TypeFilter } from '../components.js';
import { kindOf } from '../vocabulary/vocabulary.js';
import { flagOf, requiredValue, type Reader } from './reader.js';

/** Each names code of the application's own, or a pattern over class files. */
const UNFOLLOWED = ['name-generator', 'scope-resolver', 'resource-pattern'];

function filtersOf(reader: Reader, scan: XmlElement, kind: string): TypeFilter[] {
  return scan.children
    .filter((child) => kindOf(child) === kind)
    .flatMap((filter) => {
      const [type, expression] = [requiredValue(reader, filter, 'type'), requiredValue(reader, filter, 'expression')];
      return type && expression ? [{ kind: type.text, expression: trimText(expression) }] : [];
    });
}

export function readScan(reader: Reader, element: XmlElement): Scan {
  const written = requiredValue(reader, element, 'base-package');
  const attribute = UNFOLLOWED.find((name) => valueOf(element, name));
  const hasPlaceholder = written?.text.includes('${') === true;
  return {
    ...spanOf(nameSpanOf(element)),
    file: reader.file,
    packages: written ? splitNames(written) : [],
    usesDefaultFilters: flagOf(element, 'use-default-filters', true),
    includes: filtersOf(reader, element, 'context:include-filter'),
    excludes: filtersOf(reader, element, 'context:exclude-filter'),
    unfollowed: attribute ? `the '${attribute}'` : hasPlaceholder ? 'the package with a placeholder' : undefined,
    isBare: !flagOf(element, 'annotation-config', true),
    makesProxies: (valueOf(element, 'scoped-proxy')?.text ?? 'no') !== 'no',
    profiles: reader.defaults.profiles,
    isLazy: reader.defaults.lazy,
  };
}
