/** Words for what annotations ask for and cannot get. */
import type { Finding } from '../../resolve/findings.js';
import type { ComponentFault } from '../../resolve/components/faults.js';
import { placeOf } from '../../base/text.js';
import { capitalize, diagnostic, quote, subjectOf, type Diagnostic } from '../diagnostic.js';

export function checkComponentFault(fault: Finding & ComponentFault): Diagnostic {
  switch (fault.kind) {
    case 'unsatisfied': {
      const found = `No bean fits ${subjectOf(fault)}, which takes ${fault.type.nonNullable().text()}.`;
      if (fault.unseen !== undefined)
        return diagnostic(fault, 'unverified-bean', `${found} It may come from ${fault.unseen}.`);
      const advice = fault.isPlain ? ' Give it a @Value, or name a bean with @Qualifier.' : '';
      return diagnostic(fault, 'unknown-bean', found + advice);
    }
    case 'untyped-point':
      return diagnostic(
        fault,
        'unverified-bean',
        `${capitalize(subjectOf(fault))} has no type by which a bean could be found. Give it one, or name a bean with @Qualifier.`,
      );
    case 'unchecked-point':
      return diagnostic(fault, 'unverified-bean', `${capitalize(fault.slot)} is not checked: ${fault.doubt}.`, {
        cause: { from: 'fault', fault },
      });
    case 'empty-package':
      return diagnostic(fault, 'unknown-resource', `No source of this project is in ${quote(fault.name)}.`, {
        severity: 'warning',
      });
    case 'unbindable': {
      const message = `${quote(fault.key)} is not bound, as ${quote(fault.property)} is read-only or not public.`;
      return diagnostic(fault, 'readonly-property', `${message} Make it writable, or a constructor parameter.`, {
        severity: 'warning',
      });
    }
    case 'namesake': {
      const { bean } = fault.first;
      const related = [{ ...placeOf(bean.file, bean.anchor), message: 'The first one is here.' }];
      return diagnostic(
        fault,
        'duplicate-bean',
        `Another component is named ${quote(bean.name)} too. Give one of them a name.`,
        { related },
      );
    }
  }
}

/** One hint speaks for all the unchecked points of a file: where jars are absent, most points are such. */
export function foldUncheckedPoints(diagnostics: Diagnostic[]): Diagnostic[] {
  const isUnchecked = ({ cause }: Diagnostic): boolean =>
    cause?.from === 'fault' && cause.fault.kind === 'unchecked-point';
  const [first, ...others] = diagnostics.filter(isUnchecked);
  if (!first || others.length === 0) return diagnostics;
  const folded = {
    ...first,
    message: `${first.message} Nor ${others.length > 1 ? `are ${others.length} more points` : 'is one more point'} in this file.`,
    related: others.map((other) => ({ ...placeOf(other.file, other), message: other.message })),
  };
  return diagnostics.flatMap((found) => (found === first ? [folded] : isUnchecked(found) ? [] : [found]));
}
