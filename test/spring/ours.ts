/** Checks, compiles and starts samples with Beanlens, many to one project, and describes the outcome as Twins.java does. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { touches, type Place } from '../../server/src/base/text.js';
import { checkContext } from '../../server/src/checks/check-file.js';
import { compileContext } from '../../server/src/compile/module.js';
import { presenceOf } from '../../server/src/contexts/claims.js';
import { ALWAYS, canHold, not } from '../../server/src/model/conditions.js';
import { createProject } from '../compile/project.js';
import { openService } from '../support/check.js';
import { NAMES, type Sample } from './generator.js';
import { writeSample } from './spring.js';

/** Marks an error in a definition that is always overridden, or never loaded. */
export const IDLE = 'idle';

const MAIN = `
import { readFileSync } from 'node:fs';
import type { ApplicationContext } from 'beanlens/runtime';
import { describe, events } from './twins.js';

const starts: { seed: number; profiles: string[]; variables: Record<string, string> }[] = JSON.parse(readFileSync('starts.json', 'utf8'));
for (const { seed, profiles, variables } of starts) {
  const { createContext } = await import(\`./s\${seed}.js\`);
  Object.assign(process.env, variables);
  events.length = 0;
  try {
    const context: ApplicationContext = await createContext({ profiles });
    const seen = new Map();
    const names = ${JSON.stringify(NAMES)}.filter((name) => context.containsBean(name));
    const beans = names.map((name) => \`\${name}:\${describe(context.getBean(name), seen)}\`);
    await context.close();
    console.log(\`\${beans.join(' ')} | \${events.join(', ')}\`);
  } catch (error) {
    console.log(\`fails: \${String(error).replace(/\\s+/g, ' ')}\`);
  }
  for (const name of Object.keys(variables)) delete process.env[name];
}
console.log('done');`;

/** The outcome of each start, or why the sample was not compiled. */
export type Result = { readonly outcomes: readonly string[] } | { readonly errors: readonly string[] };

export function startInOurs(samples: readonly Sample[]): Result[] {
  const twins = fs.readFileSync(path.join(import.meta.dirname, 'twins.ts'), 'utf8');
  const project = createProject({ 'src/twins.ts': twins, 'src/main.ts': MAIN });
  const files = samples.map((sample) => writeSample(project.folder, sample, 'twins.'));
  const service = openService(project.folder);
  const modules = new Map<string, string>();
  const errors = files.map((file, index) => {
    const analysis = service.analysisFor(file);
    const context = analysis.configuration.contextOfFiles([file]);
    const found = checkContext(analysis, context).filter(({ severity }) => severity === 'error');
    const isIdle = ({ file: own, start }: Place) =>
      context.beans.some(
        (bean) => bean.file === own && touches(bean, start) && !canHold(presenceOf(context, bean) ?? not(ALWAYS)),
      );
    if (found.length > 0) return found.map((one) => `${isIdle(one) ? IDLE : one.code}: ${one.message}`);
    const out = `src/s${samples[index]?.seed}.ts`;
    assert.ok(analysis.types);
    const compilation = compileContext(
      analysis,
      analysis.types,
      context,
      [context.files[0]?.path ?? ''],
      project.at(out),
    );
    if ('refusals' in compilation) return compilation.refusals.map(({ message }) => `refused: ${message}`);
    modules.set(out, compilation.code);
    return [];
  });
  service.dispose();
  for (const [out, code] of modules) project.write(out, code);
  const compiled = samples.filter((_, index) => errors[index]?.length === 0);
  project.write(
    'starts.json',
    JSON.stringify(compiled.flatMap(({ seed, starts }) => starts.map((start) => ({ seed, ...start })))),
  );
  const lines = project.run().split('\n');
  return samples.map(({ starts }, index) =>
    errors[index]?.length ? { errors: errors[index] } : { outcomes: lines.splice(0, starts.length) },
  );
}
