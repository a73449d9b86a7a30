/** Random classes with a configuration that fits them, the values it must produce, and ways to break it. */
import fc from 'fast-check';

const escapeXml = (text: string) => text.replace(/[&<>"\n\t]/g, (char) => `&#${char.charCodeAt(0)};`);
const word = fc.stringMatching(/^[a-z]{1,6}$/);
const integer = fc.integer({ min: -999, max: 999 });
const anyText = fc.string({ unit: fc.constantFrom(...'a Z\'"`\\*/<&$\n\té,=:'.split(''), '😀'), maxLength: 8 });
const day = fc.integer({ min: 0, max: 20_000 }).map((days) => new Date(days * 86_400_000).toISOString());
const spelt = (type: string, bad: string | undefined, texts: fc.Arbitrary<[text: string, expected: unknown]>) =>
  texts.map(([text, expected]) => ({ type, bad, text, expected }));

/** A type, a text of it, the value as `plain` in the test shows it, and a text that the type refuses. */
const literal = fc.oneof(
  spelt(
    'string',
    undefined,
    anyText.map((text) => [text, text]),
  ),
  spelt(
    'number',
    '23x',
    integer.map((value) => [String(value / 4), value / 4]),
  ),
  spelt(
    'number',
    '',
    fc.nat(999).map((value) => [`0x${value.toString(16)}`, value]),
  ),
  spelt(
    'bigint',
    '1.5',
    integer.map((value) => [String(value), `${value}n`]),
  ),
  spelt('boolean', 'maybe', fc.constantFrom(['yes', true], ['OFF', false], ['1', true], ['false', false])),
  spelt("'meat' | 'plants'", 'fish', fc.constantFrom(['meat', 'meat'], ['plants', 'plants'])),
  spelt('Size', 'Huge', fc.constantFrom(['Small', 0], ['Large', 1])),
  spelt(
    'Date',
    '2021-02-30',
    day.map((iso) => [iso.slice(0, 10), iso]),
  ),
  spelt(
    'number[]',
    '1, x',
    fc.array(integer, { maxLength: 3 }).map((items) => [items.join(' , '), items]),
  ),
  spelt(
    'Set<string>',
    undefined,
    fc.uniqueArray(word, { maxLength: 3 }).map((items) => [items.join(','), { set: items }]),
  ),
  spelt(
    'Map<string, number>',
    'a=b',
    fc.tuple(word, integer).map((entry) => [entry.join('='), { map: [entry] }]),
  ),
);

const member = fc.record({
  literal,
  /** With a target, the member refers to that bean instead. */
  target: fc.option(fc.nat(), { nil: undefined, freq: 2 }),
  declared: fc.constantFrom('field', 'setter', 'accessor', 'inherited', 'nested', 'parameter'),
  written: fc.constantFrom('attribute', 'element', 'list', 'placeholder', 'template'),
});

export const scenario = fc.record({
  beans: fc.array(fc.record({ members: fc.array(member, { minLength: 1, maxLength: 5 }), lazy: fc.boolean() }), {
    minLength: 1,
    maxLength: 5,
  }),
  fault: fc.nat(),
});

type Scenario = typeof scenario extends fc.Arbitrary<infer T> ? T : never;

const DECLARATIONS = {
  field: (name, type) => `${name}?: ${type};`,
  setter: (name, type) =>
    `readonly ${name}?: ${type}; setM${name.slice(1)}(value: ${type}) { Object.assign(this, { ${name}: value }); }`,
  accessor: (name, type) =>
    `#${name}?: ${type}; get ${name}(): ${type} | undefined { return this.#${name}; } set ${name}(value: ${type}) { this.#${name} = value; }`,
  nested: (name, type) => `readonly ${name} = new Holder<${type}>();`,
};

/** Each line of `lines` is one line of XML, and each fault replaces one of them. */
export function render({ beans }: Scenario, id: string) {
  const source = [
    'export enum Size { Small, Large }',
    'export class Holder<T> { value?: T; }',
    'export class Stranger { odd = 1; }',
  ];
  const lines = ['<beans>', `<bean id="${id}-stranger" class="${id}.Stranger"/>`];
  const faults: { line: number; text: string; code: string }[] = [];
  const expected: Record<string, Record<string, unknown>> = {};
  const plant = (code: string, text: string) => faults.push({ line: lines.length, text, code });

  beans.forEach(({ members, lazy }, at) => {
    const bean = `${id}-${at}`;
    const parts = { own: [] as string[], inherited: [] as string[], parameters: [] as string[] };
    const writers = { own: [] as (() => void)[], template: [] as (() => void)[] };
    expected[bean] = {};
    members.forEach(({ literal, target, declared: wanted, written }, index) => {
      const name = `m${index}`;
      const other = target === undefined ? undefined : target % beans.length;
      // Constructors refer only to later beans, so that they form no cycle.
      const declared = wanted === 'parameter' && other !== undefined && other <= at ? 'field' : wanted;
      const isList = written === 'list';
      const itemType = other === undefined ? literal.type : `C${other}`;
      const type = isList ? `(${itemType})[]` : itemType;
      const item = other === undefined ? literal.expected : `bean ${id}-${other}`;
      const value = isList ? [item] : item;
      expected[bean][name] = declared === 'nested' ? { value } : value;
      if (declared === 'parameter') parts.parameters.push(`readonly ${name}: ${type}`);
      else if (declared === 'inherited') parts.inherited.push(DECLARATIONS.field(name, type));
      else parts.own.push(DECLARATIONS[declared](name, type));

      const tag = declared === 'parameter' ? 'constructor-arg' : 'property';
      function element(content: string, path = declared === 'nested' ? `${name}.value` : name) {
        const text = escapeXml(written === 'placeholder' && other === undefined ? `\${unset:${content}}` : content);
        if (written === 'attribute')
          return `<${tag} name="${path}" ${other === undefined ? 'value' : 'ref'}="${text}"/>`;
        const child = other === undefined ? `<value>${text}</value>` : `<ref bean="${text}"/>`;
        return `<${tag} name="${path}">${isList ? `<list>${child}</list>` : child}</${tag}>`;
      }
      writers[written === 'template' && tag === 'property' ? 'template' : 'own'].push(() => {
        const content = other === undefined ? literal.text : `${id}-${other}`;
        if (other !== undefined) plant('unknown-bean', element('nowhere'));
        if (other !== undefined) plant('type-mismatch', element(`${id}-stranger`));
        else if (literal.bad !== undefined) plant('invalid-value', element(literal.bad));
        if (tag === 'property')
          plant('unknown-property', element(content, declared === 'nested' ? `${name}.vlaue` : 'mm'));
        if (tag === 'property') plant('readonly-property', element(content, `tag${at}`));
        lines.push(element(content));
      });
    });
    source.push(
      `export abstract class B${at} { readonly tag${at} = 'bean ${bean}'; ${parts.inherited.join(' ')} }`,
      `export class C${at} extends B${at} { constructor(${parts.parameters.join(', ')}) { super(); } ${parts.own.join(' ')} }`,
    );
    lines.push(`<bean id="${bean}-template" abstract="true">`);
    for (const write of writers.template) write();
    lines.push('</bean>');
    const opening = (className, more = '') =>
      `<bean id="${bean}" class="${id}.${className}" parent="${bean}-template" lazy-init="${lazy}" ${more}>`;
    plant('unknown-class', opening('Missing'));
    plant('unknown-method', opening(`C${at}`, 'init-method="missing"'));
    lines.push(opening(`C${at}`));
    for (const write of writers.own) write();
    lines.push('</bean>');
  });
  return { source: source.join('\n'), lines: [...lines, '</beans>'], faults, expected };
}
