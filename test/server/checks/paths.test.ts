import { beans, expectMessages } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';

const FARM = `
//- src/f/Farm.ts
export class Gate { height = 0; }
export class Field { acres = 0; gate?: Gate; readonly id = 0; }
export class Farm {
  readonly home = new Field();
  far?: Field; rented: Field | null = null; started?: Field = new Field(); built?: Field;
  fields: Field[] = []; fixed: readonly number[] = []; pair: [number, Field] = [0, new Field()]; grid: number[][] = [];
  byName = new Map<string, Field>(); byNumber = new Map<number, string>(); yields: Record<string, number> = {};
  frozen: Readonly<{ depth: number }> = { depth: 0 }; tags = new Set<string>(); name = '';
  either: Field | Gate = new Gate();
  constructor() { this.built = new Field(); }
}
export class Barn { roof!: Gate; door!: Gate; private inner!: Gate; }
`;
const set = (path: string, value = '1') => `<property name="${path}" value="${value}"/>`;
const farm = (...properties: string[]) => `<bean class="f.Farm">${properties.join('\n')}</bean>`;

describe('property paths', () => {
  it('checks each segment, and marks only the one at fault', () => {
    const found = expectDiagnostics(
      FARM,
      beans(
        farm(
          ...['home.acres', 'fields[0].acres', 'pair[0]', 'pair[1].acres', 'grid[0][1]', 'byName[top].acres'].map(
            (path) => set(path),
          ),
          ...["byName['a.b'].acres", 'byNumber[3]', 'yields[oats]', 'yields.rye', 'fields.length'].map((path) =>
            set(path),
          ),
          set('«unknown-property:hom».acres'),
          set('home.«unknown-property:acre»'),
          set('home.«readonly-property:id»'),
          set('fields[«unknown-property:x»].acres'),
          set('pair[«unknown-property:2»]'),
          set('home[«unknown-property:0»]'),
          set('fixed[«readonly-property:0»]'),
          set('frozen.«readonly-property:depth»'),
          set('tags[«unknown-property:0»]'),
          set('byNumber[«invalid-value:x»]'),
          set('yields[wheat]', '«invalid-value:lots»'),
          set('name.«unknown-property:first»'),
          set('either.«unknown-property:acres»'),
          set('«unknown-property:__proto__».x'),
          set('home.«unknown-property:constructor».name'),
          set('yields[«unknown-property:prototype»]'),
          set('fields«syntax:[1»'),
          set('«duplicate-property:home.acres»'),
        ),
      ),
    );
    expectMessages(found, "Field has no property 'acre'", "Did you mean 'acres'?");
  });

  it('warns of a path through what may be unset, and of a required field that nothing sets', () => {
    const found = expectDiagnostics(
      FARM,
      beans(`
        <bean id="field" class="f.Field"/> <bean id="gate" class="f.Gate"/>
        ${farm(set('«nullable-path:far».acres'), set('«nullable-path:rented».gate.height'), set('home.«nullable-path:gate».height'))}
        ${farm(set('started.acres'), set('built.acres'), '<property name="far" ref="field"/>', set('far.acres'))}
        <bean id="base" class="f.Farm" abstract="true">${set('«nullable-path:far».acres')}</bean>
        <bean id="withFar" class="f.Farm" p:far-ref="field"/> <bean parent="withFar">${set('far.acres')}</bean>
        <bean id="«missing-property:barn»" class="f.Barn" p:roof-ref="gate"/> <bean parent="barn"/>
        <bean id="shed" class="f.Barn" abstract="true" p:roof-ref="gate"/> <bean parent="shed" p:door-ref="gate"/>
        <bean class="f.Barn" p:roof-ref="gate" p:«unknown-property:dor»-ref="gate"/>
        <bean class="f.Barn" autowire="byType"/>`),
    );
    expectMessages(found, "Bean 'barn' never sets 'door'");
  });
});
