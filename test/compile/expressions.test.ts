import assert from 'node:assert/strict';
import { beans, compileAndRun, createProject } from './project.js';

const PARTS = `
  export enum Grain { Rye, Oat }
  export const made: string[] = [];
  export class Stone {
    static readonly LIMIT = 12;
    static cut(label: string): Stone { return Object.assign(new Stone(), { label }); }
    label = 'grit';
    weight = 7;
    either: string | number = '3';
    big = 9007199254740993n;
    other?: Stone;
    nothing: Stone | null = null;
    tags = ['a', 'b', 'c'];
    sizes = new Map([['s', 1]]);
    notes: Record<string, string> = { k: 'v' };
    pair: [string, number] = ['p', 2];
    loose: any = { deep: { n: '41' }, twice: (n: number) => n * 2 };
    #secret = 'kept';
    getSecret() { return this.#secret; }
    repeat(times: number, glue = '') { return Array(times).fill(this.label).join(glue); }
    pick(n: number): number;
    pick(s: string): string;
    pick(one: number | string) { return one; }
    same<T>(value: T): T { return value; }
  }
  export class Noisy extends Stone { constructor(label: string) { super(); made.push((this.label = label)); } }
  export class Holder { constructor(readonly value: unknown) {} }
  export class Mill {
    text = '';
    speed = 0;
    big = 0n;
    open = false;
    gear: 1 | 2 = 1;
    mode: 'a' | 'b' = 'a';
    grain = Grain.Rye;
    note: string | null = 'unset';
    stone?: Stone;
    numbers: number[] = [];
    words = new Set<string>();
    date?: Date;
  }`;

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

/** Where only literals take part, the results are Spring 4.3's. */
const VALUES: [expression: string, expected: string][] = [
  ['7 / 2', '3'],
  ['-7 / 2', '-3'],
  ['-1 / 2', '0'],
  ['7 / 2.0', '3.5'],
  ['1e3 / 16', '62.5'],
  ['7 div 2 + 7 MOD 2', '4'],
  ['-2 ^ 2', '4'],
  ['2 ^ -1', '0'],
  ['1 - -1 + 0x1F + 010', '43'],
  ['2 + 3 * 4 - (1 + 1)', '12'],
  ["1 + 2 + 'a' + null + true", "'3anulltrue'"],
  [`'it''s' + "a""b" + '}\\n'`, `'it\\'sa"b}\\\\n'`],
  ["'$' + '{x}'", "'${x}'"],
  ["1 == 1.0 and '1' != 1 and null == null and 'a' lt 'b' and null < 1", 'true'],
  ['not true or NOT false && !true == false', 'true'],
  ["'yes' and true", 'true'],
  ["'' ?: null ?: 'x'", "'x'"],
  ['0 ?: 1', '0'],
  ['false ? 1 : true ? 2 : 3', '2'],
  ["'abc'[1]", "'b'"],
  ['1.5.toString()', "'1.5'"],
  ['s.weight / 2', '3.5'],
  ['s.tags.length / 2', '1'],
  ['s.big + 1', '9007199254740994n'],
  ['@s.secret', "'kept'"],
  ["@'my-stone'.label.toUpperCase()", "'GRIT'"],
  ["s['label'] + s.tags[1] + s.sizes['s'] + s.sizes[s] + s.notes.k + s.pair[0]", "'gritb11vp'"],
  ["s.notes['toString']", 'null'],
  ["s.notes['${evil}']", 'null'],
  ['s.other?.label', 'null'],
  ["s.other?.repeat(2) ?: 'none'", "'none'"],
  ["s.repeat('2', 0)", "'grit0grit'"],
  ["s.pick('1') + s.pick(1) + (s.pick(1) + 1)", "'112'"],
  ['s.same(s).label', "'grit'"],
  ['s.loose.twice(2) + 1', '5'],
  ['s.loose.missing?.x', 'null'],
  ["T(Stone).cut('x').label + T(Stone).LIMIT", "'x12'"],
  ['T(Math).max(1, 2.5) + T(java.lang.Math).floor(1.5)', '3.5'],
  ["s == s and s != @'my-stone' and s.tags == @'my-stone'.tags", 'true'],
  ['${seven} / 2 + ${half} / 2', '3.25'],
  ["'${code}'", "'#{1 + 1}'"],
  ["'${quoted}' + '!'", `"' + 1 + '!"`],
  ['${flag} ? ${seven} == 7 : false', 'true'],
  ['found.seven + found.own', "'77'"],
  ['(${seven} ?: 1) + s.same(1)', '8'],
  ["settings['a.b'] + settings[port] + settings.port", "'c8080'"],
  ["systemProperties['given'] + systemProperties.getProperty('given')", "'gg'"],
  ['systemEnvironment.BEANLENS_SET + (systemEnvironment[BEANLENS_UNSET] ?: 1)', "'e1'"],
  ["systemProperties['user.dir']", 'process.cwd()'],
  ['${flag} ? near.label : far.label', "'near'"],
];

const SLOTS: [property: string, text: string, expected: string][] = [
  ['text', '#{1 + 1}', "'2'"],
  ['text', 'a#{1}b#{null}${seven}', "'a1b7'"],
  ['text', '${code}', "'#{1 + 1}'"],
  ['text', 'half #{', "'half #{'"],
  ['speed', "#{'1' + '2'}", '12'],
  ['speed', '#{s.loose.deep.n}', '41'],
  ['speed', '#{s.either}', '3'],
  ['speed', '#{settings.port}', '80'],
  ['speed', '#{${seven}}', '7'],
  ['speed', "#{systemEnvironment['BEANLENS_UNSET'] ?: 5}", '5'],
  ['speed', '${seven:#{1 + 1}}', '7'],
  ['speed', '${absent:${gone:#{1 + 1}}}', '2'],
  ['big', '#{2 * 3}', '6n'],
  ['gear', '#{${flag} ? 2 : 1}', '2'],
  ['gear', '#{1 + 1}', '2'],
  ['mode', '#{s.tags[1]}', "'b'"],
  ['grain', '#{T(Grain).Oat}', '1'],
  ['grain', "#{${flag} ? 'Oat' : 'Rye'}", '1'],
  ['note', '${absent:#{null}}', 'null'],
  ['note', '${seven:#{null}}', "'7'"],
  ['note', '#{s.other?.label}', 'null'],
  ['stone', '#{s.nothing}', 'undefined'],
  ['stone', '#{s.other ?: s}', "context.getBean('s')"],
  ['numbers', "#{'${list}'.split(',')}", '[1, 2]'],
  ['numbers', '#{sums}', '[2, 3]'],
  ['words', '#{s.tags}', "new Set(['a', 'b', 'c'])"],
  ['date', "#{'2020-02-' + 29}", "new Date('2020-02-29')"],
];

const FAILURES: [text: string, reason: string][] = [
  ['#{1 / 0}', 'division by zero'],
  ['#{s.tags[3]}', 'no item 3 among 3'],
  ['#{s.other?.other.label}', "'s.other\\?.other' is not set"],
  ["#{s.loose['${evil}']}", "never go through '__proto__'"],
  ["#{s['${evil}']}", "never go through '__proto__'"],
];

describe('compiled expressions', () => {
  it("have Spring's meaning, and convert for their slots", () => {
    const project = compileAndRun(
      {
        'src/parts.ts': PARTS,
        'app.properties': "seven=7\nhalf=0.5\nflag=true\nlist=1,2\ncode=#{1 + 1}\nquoted=' + 1 + '\nevil=__proto__",
        'beans.xml': beans(`
          <context:property-placeholder location="app.properties"/>
          <util:properties id="settings"><prop key="a.b">c</prop><prop key="port">80</prop></util:properties>
          <util:properties id="found" location="#{s.other?.label ?: 'app'}.properties"><prop key="own">#{s.weight}</prop></util:properties>
          <util:list id="sums"><value>#{1 + 1}</value><value>3</value></util:list>
          ${VALUES.map(([text], at) => `<bean id="v${at}" class="Holder" c:value="#{${escaped(text)}}"/>`).join('\n')}
          ${SLOTS.map(([name, text], at) => `<bean id="m${at}" class="Mill" p:${name}="${escaped(text)}"/>`).join('\n')}
          ${FAILURES.map(([text], at) => `<bean id="f${at}" class="Holder" lazy-init="true" c:value="${text}"/>`).join('\n')}
          <bean id="s" class="Stone"/>
          <bean id="my-stone" class="Stone"/>
          <bean id="near" class="Noisy" c:label="near" lazy-init="true"/>
          <bean id="far" class="Noisy" c:label="far" lazy-init="true"/>`),
      },
      `import { made } from './parts.js';
      process.env['BEANLENS_SET'] = 'e';
      const context = await createContext({ properties: { given: 'g' } });
      ${VALUES.map(([, expected], at) => `assert.deepEqual(['v${at}', context.getBean('v${at}').value], ['v${at}', ${expected}]);`).join('\n')}
      ${SLOTS.map(([name, , expected], at) => `assert.deepEqual(['m${at}', context.getBean('m${at}').${name}], ['m${at}', ${expected}]);`).join('\n')}
      ${FAILURES.map(([, reason], at) => `assert.throws(() => context.getBean('f${at}'), /${reason}/);`).join('\n')}
      assert.deepEqual(made, ['near']);`,
    );
    assert.match(project.read(), /wiring\.bean\('s'\)\.weight \/ 2/);
  });

  it('cost nothing where there are none, and what is not compiled is refused', () => {
    const project = createProject({ 'src/parts.ts': PARTS, 'beans.xml': beans('<bean class="Mill" p:speed="1"/>') });
    project.compile();
    assert.doesNotMatch(project.read(), /spel|setters|processesFactory/);
    project.write('beans.xml', beans(`<bean class="Mill" p:open="#{'a' matches 'a+'}"/>`));
    const { status, output } = project.beanlens('compile', 'beans.xml', '--out', 'src/other.ts');
    assert.notEqual(status, 0);
    assert.match(output, /beans\.xml:1:\d+[^]*'matches'/);
  });
});
