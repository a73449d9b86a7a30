/** Completion of the bean's name that starts a key in a file of overrides. */
import { overridersReading } from '../../resolve/overrides.js';
import { lineStartAt } from '../../base/lines.js';
import { touches } from '../../base/text.js';
import { lookUpBean } from '../../contexts/bean-lookup.js';
import { completeBeans } from './beans.js';
import type { Completions, Cursor } from './item.js';

export function completeOverriddenBean({ analysis, path, offset, text }: Cursor): Completions | undefined {
  const { contexts, projectFiles } = analysis.configuration;
  const context = contexts.find((one) => overridersReading(analysis, one, path).length > 0);
  const [overrider] = context ? overridersReading(analysis, context, path) : [];
  if (!context || !overrider) return undefined;
  const { separator } = overrider;
  const entry = projectFiles
    .document(path)
    ?.properties()
    .entries.find(({ key, value }) => touches({ start: key.start, end: value.end }, offset));
  if (!entry && text.slice(lineStartAt(text, offset), offset).trim() !== '') return undefined;
  const key = entry?.key ?? { text: '', start: offset, end: offset };
  const cut = key.text.indexOf(separator);
  const end = cut < 0 ? key.end : key.start + cut;
  if (offset > end) return undefined;
  const wanted = {
    context,
    file: path,
    bean: undefined,
    role: 'reference',
    reach: 'any',
    expected: undefined,
  } as const;
  const items = completeBeans(analysis, wanted)
    .filter(({ label }) => !label.includes(separator))
    .filter(({ label }) => lookUpBean(context, label).targets.some((target) => target.context === context))
    .map((item) => (cut < 0 ? { ...item, suffix: separator, continues: true } : item));
  return { start: key.start, end, items };
}
