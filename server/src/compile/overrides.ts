/** What `<context:property-override>` and other factory post-processors need of the generated module. */
import { typeOfBean } from '../resolve/beans/bean-types.js';
import { placeOf } from '../base/text.js';
import type { Target } from '../contexts/bean-lookup.js';
import { addsDefinitions, overridesIn, REGISTRAR } from '../resolve/overrides.js';
import type { ResolvedBean } from '../resolve/resolved.js';
import { uniqueBy } from '../base/collections.js';
import { originalOf } from '../model/definitions.js';
import { call, key, lines, namesUsedIn } from './code/code.js';
import type { Draft } from './draft.js';
import type { Job } from './job.js';
import { rootOf } from './statements.js';
import { conversionFor, editorFor } from './values/texts.js';
import { writeCode } from './values/values.js';

export function refuseUnreachableOverrides(job: Job): void {
  for (const fault of overridesIn(job.analysis, job.context).findings.faults)
    if (fault.kind === 'not-compilable') job.refuse(fault, `This cannot be compiled: it is ${fault.what}.`);
}

export function refuseRegistrars(job: Job, targets: readonly Target[]): void {
  for (const target of targets) {
    if (addsDefinitions(typeOfBean(job.analysis, target).exposed))
      job.refuse(placeOf(target.bean.file, target.bean.anchor), `This cannot be compiled: it is ${REGISTRAR}.`);
  }
}

/** A typed assignment for each path that the files override now. The start gives it the text that they have then. */
export function settersCode(draft: Draft, bean: ResolvedBean): string | undefined {
  const { job } = draft;
  const own = overridesIn(job.analysis, job.context).overrides.filter(
    (override) => originalOf(override.bean) === originalOf(bean.definition),
  );
  const setters = uniqueBy(own, ({ path }) => path).map(({ path, steps, type, place }) => {
    const conversion = conversionFor(draft, type);
    const editor = conversion && editorFor(draft, conversion);
    const value = editor
      ? call(`${editor}.fromText`, 'text')
      : job.refuse(place, `An override is read at start-up, when no text can become '${type?.text()}'.`);
    const code = writeCode(draft, rootOf(draft, bean), steps, value);
    return `${key(path)}: (bean, text${namesUsedIn(code).has('wiring') ? ', wiring' : ''}) => void (${code})`;
  });
  return setters.length > 0 ? lines('{', setters, '}') : undefined;
}
