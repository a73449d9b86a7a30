import type { Scan } from '../../model/components.js';
import { addFault, type Scope } from '../analysis.js';

/** Code can be written only for a scan of which every bean is known. */
export function reportScan(scope: Scope, scan: Scan): void {
  const { configuration, conventions } = scope.analysis;
  const { unseen, emptyPackages = [] } =
    conventions.isCompiled && scope.analysis.types ? configuration.scanned(scan) : {};
  if (unseen !== undefined && scan.packages.length > 0)
    addFault(scope, scan, { kind: 'not-compilable', what: `a scan with ${unseen}` });
  for (const name of unseen === undefined ? scan.packages : [])
    if (emptyPackages.includes(name.text)) addFault(scope, name, { kind: 'empty-package', name: name.text });
}
