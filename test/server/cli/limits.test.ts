import assert from 'node:assert/strict';
import { beanlens } from '../../support/check.js';
import { layFixture, parseFixture, writeFile } from '../../support/fixture.js';

const LINK = `
  //- src/Link.ts
  export class Link {
    next?: Link;
    size = 0;
    constructor(readonly first?: Link) {}
    make(): Link { return new Link(); }
  }
`;

/** The codes that the built command gives for some files, with a small heap. */
function codesFor(files: Record<string, string>, ...nodeFlags: string[]) {
  const folder = layFixture(parseFixture(LINK));
  for (const [name, text] of Object.entries(files)) writeFile(folder, name, text);
  const { stdout, stderr } = beanlens(['check', '--format', 'json'], folder, {
    nodeFlags: ['--max-old-space-size=256', ...nodeFlags],
  });
  assert.equal(stderr, '');
  return JSON.parse(stdout).diagnostics.map(({ file, code }: Record<string, string>) => `${file} ${code}`);
}

const repeat = (count: number, make: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => make(n)).join('\n');
const nested = (depth: number) => `<beans>${'<beans>'.repeat(depth - 1)}${'</beans>'.repeat(depth)}`;
const withEntities = (declarations: string, use: string) =>
  `<!DOCTYPE beans [${declarations}]><beans><description>${use}</description></beans>`;

describe('input past a limit', () => {
  it('gets `limit` for size, nesting and entities, and its beans are not called missing', () => {
    const laughs = `<!ENTITY e0 "ha">${repeat(30, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`)}`;
    const codes = codesFor({
      'a-large.xml': `<beans>${'<bean id="big" class="Link"/>'.repeat(1_200_000)}</beans>`,
      'b-large.beans.properties': 'big.class=Link\n'.repeat(2_300_000),
      'c-deep.xml': nested(201),
      'd-bottomless.xml': `<beans>${'<list>'.repeat(3_000_000)}`,
      'e-laughs.xml': withEntities(laughs, '&e30;'),
      'f-quadratic.xml': withEntities(`<!ENTITY a "${'x'.repeat(50_000)}">`, '&a;'.repeat(50_000)),
      'g-circular.xml': withEntities('<!ENTITY a "&b;"><!ENTITY b "&a;">', '&a;'),
      'h-empty.xml': withEntities(laughs.replace('ha', ''), '&e30;'),
      'user.xml': '<beans><bean id="user" class="Link" depends-on="big"/></beans>',
    });
    const limited = [
      'a-large.xml',
      'b-large.beans.properties',
      'c-deep.xml',
      'd-bottomless.xml',
      'e-laughs.xml',
      'f-quadratic.xml',
      'g-circular.xml',
      'h-empty.xml',
    ];
    assert.deepEqual(codes, [...limited.map((file) => `${file} limit`), 'user.xml unverified-bean']);
  });

  it('is told apart from input just within it', () => {
    const innerBeans = `<beans><bean id="a" class="Link">${'<property name="next"><bean class="Link">'.repeat(99)}${'</bean></property>'.repeat(99)}</bean></beans>`;
    assert.deepEqual(
      codesFor({
        'deep.xml': nested(200),
        'inner.xml': innerBeans,
        'entities.xml': withEntities(`<!ENTITY a "${'x'.repeat(1000)}">`, '&a;'.repeat(1000)),
      }),
      [],
    );
  });

  it('is not needed for files that only repeat one thing very often', () => {
    const property = (value: string) =>
      `<beans><bean id="a" abstract="true"><property name="a" value="${value}"/></bean></beans>`;
    const codes = codesFor({
      'expressions.xml': property(`${'#{'.repeat(200_000)}}`),
      'placeholders.xml': property('${'.repeat(200_000)),
      'attributes.xml': `<beans xmlns:p="http://www.springframework.org/schema/p"><bean id="b" abstract="true" ${repeat(30_000, (n) => `p:a${n}="1"`)}/></beans>`,
      'keys.beans.properties': `c.(abstract)=true\n${'c.size=1\n'.repeat(50_000)}`,
    });
    assert.deepEqual([...new Set(codes)], ['expressions.xml not-compilable', 'keys.beans.properties duplicate-key']);
  });

  it('may also be a placeholder that expands without end', () => {
    const codes = codesFor({
      'app.properties': `p0=1\n${repeat(40, (n) => `p${n + 1}=\${p${n}}\${p${n}}`)}`,
      'beans.xml': `<beans xmlns:context="http://www.springframework.org/schema/context"><context:property-placeholder location="app.properties"/>
        <bean id="a" class="Link"><property name="size" value="\${p40}"/></bean>
        <bean id="b" class="Link"><property name="size" value="${'${'.repeat(5000)}p0${'}'.repeat(5000)}"/></bean></beans>`,
    });
    assert.deepEqual(codes, ['beans.xml invalid-value', 'beans.xml invalid-value']);
  });
});

// A fifth of 10,000 links, on a fifth of Node's stack: recursion overflows as surely, in a fifth of the time.
describe('a long chain of', () => {
  const COUNT = 2000;
  const SMALL_STACK = '--stack-size=197';
  const LINKS: Record<string, (name: string, next: string) => string> = {
    references: (name, next) => `<bean id="${name}" class="Link"><property name="next" ref="${next}"/></bean>`,
    'constructor arguments': (name, next) => `<bean id="${name}" class="Link"><constructor-arg ref="${next}"/></bean>`,
    parents: (name, next) => `<bean id="${name}" parent="${next}"><property name="size" value="1"/></bean>`,
    'factory beans': (name, next) => `<bean id="${name}" factory-bean="${next}" factory-method="make"/>`,
    aliases: (name, next) => `<alias alias="${name}" name="${next}"/>`,
  };
  for (const [kind, link] of Object.entries(LINKS)) {
    it(`${kind} is followed to its end, or found to be a cycle once`, () => {
      const chain = (prefix: string, end: string) =>
        repeat(COUNT, (n) => link(prefix + n, n < COUNT - 1 ? prefix + (n + 1) : end));
      const user = '<bean id="user" class="Link"><property name="size" ref="a0"/></bean>';
      const files = {
        'chain.xml': `<beans>${user}${chain('a', 'end')}<bean id="end" class="Link"/></beans>`,
        'ring.xml': `<beans>${chain('b', 'b0')}</beans>`,
      };
      assert.deepEqual(codesFor(files, SMALL_STACK), [
        'chain.xml type-mismatch',
        ...(kind === 'references' ? [] : ['ring.xml circular-reference']),
      ]);
    });
  }
});
