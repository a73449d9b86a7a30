/** `not-compilable`: tells of what `compile` would refuse, where no other diagnostic does. */
import { encloses, type Place } from '../../base/text.js';
import type { Target } from '../../contexts/bean-lookup.js';
import { describeBean } from '../../model/definitions.js';
import { beanMemos, type Analysis } from '../../resolve/analysis.js';
import { resolveBean } from '../../resolve/beans/bean.js';
import { heirsOf, targetsOf, type Unit } from '../../resolve/file.js';
import { mergedOf } from '../../resolve/inheritance.js';
import { obstaclesInFile, obstaclesOf, type Obstacle } from '../../resolve/obstacles.js';
import { likelyVariantsOf } from '../../resolve/variants.js';
import { diagnostic, type Diagnostic } from '../diagnostic.js';

const known = beanMemos<readonly Obstacle[]>();

const obstaclesOfBean = (analysis: Analysis, target: Target): readonly Obstacle[] =>
  known(analysis, target).get(() =>
    likelyVariantsOf(analysis, target)
      .filter((variant) => !mergedOf(analysis, variant).isAbstract)
      .flatMap((variant) => obstaclesOf(analysis, resolveBean(analysis, variant).bean))
      .map((obstacle) => ({ ...obstacle, what: `${obstacle.what} (${describeBean(target.bean)})` })),
  );

const overlap = (a: Place, b: Place): boolean => a.file === b.file && a.start <= b.end && b.start <= a.end;

/** `others` are the file's other diagnostics. */
export function checkCompilability(analysis: Analysis, unit: Unit, others: readonly Diagnostic[]): Diagnostic[] {
  if (!analysis.conventions.isCompiled || !analysis.hasTypes) return [];
  const hasErrors = others.some(({ severity }) => severity === 'error');
  const ofBeans = [...targetsOf(unit), ...heirsOf(analysis, unit.file.beans)].flatMap((target) => {
    const { bean } = target;
    const hasProblem = (): boolean => others.some((other) => other.file === bean.file && encloses(bean, other));
    return obstaclesOfBean(analysis, target).filter(({ isVague }) => !isVague || !(hasErrors || hasProblem()));
  });
  return [...obstaclesInFile(analysis, unit.file), ...ofBeans]
    .filter((obstacle) => !others.some((other) => overlap(other, obstacle)))
    .map(({ what, file, start, end }) =>
      diagnostic({ file, start, end }, 'not-compilable', `'beanlens compile' refuses ${what}.`),
    );
}
