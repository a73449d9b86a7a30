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
