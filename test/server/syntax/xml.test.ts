import assert from 'node:assert/strict';
import fc from 'fast-check';
import { XMLParser } from 'fast-xml-parser';
import { readXmlBeans } from '../../../server/src/model/xml/beans.js';
import { contentOf, descendantsOf, type XmlElement } from '../../../server/src/syntax/xml-tree.js';
import { parseXml, peekRoot } from '../../../server/src/syntax/xml.js';
import { BUSY_PROJECT } from '../../support/busy-project.js';
import { parseFixture } from '../../support/fixture.js';
import { mutationsOf, noise } from '../../support/mutations.js';
import { seeded } from '../../support/seeds.js';

const name = fc.constantFrom('beans', 'bean', 'a', 'x-y', 'é', '_1', 'n.m', 'p:q');
const pieces = (...all: string[]) => fc.array(fc.constantFrom(...all), { maxLength: 6 }).map((parts) => parts.join(''));
const COMMON = [
  'a',
  '1',
  ' ',
  'é',
  '😀',
  '>',
  '/',
  '=',
  '&amp;',
  '&lt;',
  '&gt;',
  '&quot;',
  '&apos;',
  '&#65;',
  '&#x1F600;',
  '&word;',
];
const space = fc.constantFrom(' ', '\n', '\t ', '\r\n');

const attributes = fc
  .uniqueArray(
    fc.tuple(
      name,
      space,
      fc.oneof(
        pieces(...COMMON, "'").map((text) => `"${text}"`),
        pieces(...COMMON, '"').map((text) => `'${text}'`),
      ),
    ),
    { selector: ([key]) => key, maxLength: 3 },
  )
  .map((all) => all.map(([key, gap, value]) => `${gap}${key}=${value}`).join(''));

const { element } = fc.letrec<{ element: string; content: string }>((tie) => ({
  content: fc.oneof(
    { maxDepth: 4 },
    pieces(...COMMON, '"', "'", '\n', '\r\n'),
    pieces('a', ' ', '<b>', '&', '"', '-a').map((text) => `<!--${text}-->`),
    pieces('a', ' ', '<b>', '&amp;', ']a', '<!--').map((text) => `<![CDATA[${text}]]>`),
    tie('element'),
  ),
  element: fc
    .tuple(name, attributes, fc.option(space, { nil: '' }), fc.option(fc.array(tie('content'), { maxLength: 4 })))
    .map(([tag, own, gap, content]) =>
      content ? `<${tag}${own}${gap}>${content.join('')}</${tag}${gap}>` : `<${tag}${own}${gap}/>`,
    ),
}));

const wellFormed = fc
  .tuple(fc.constantFrom('', '<?xml version="1.0"?>\n', '<?xml version="1.0"?><!-- <a> -->'), element)
  .map(
    ([prolog, body]) => `${prolog}<!DOCTYPE root [<!ENTITY word "some text">]><root xmlns:p="urn:p">${body}</root>\n`,
  );

interface Plain {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: Plain[];
}

/** White space between child elements is not kept, so there it is left out of the comparison. */
const plain = (tag: string, own: Plain['attributes'], text: string, children: Plain[]): Plain => ({
  name: tag,
  attributes: { ...own },
  text: children.length > 0 ? text.replace(/\s/g, '') : text,
  children,
});

const ours = (node: XmlElement): Plain =>
  plain(
    node.name,
    Object.fromEntries(node.attributes.map((own) => [own.name, own.value.text])),
    contentOf(node).text,
    node.children.map(ours),
  );

type Theirs = Record<string, unknown> & { ':@'?: Plain['attributes']; '#text'?: string };

function theirs(node: Theirs): Plain {
  const tag = Object.keys(node).find((key) => key !== ':@') ?? '';
  const content = node[tag] as Theirs[];
  return plain(
    tag,
    node[':@'] ?? {},
    content.map((child) => child['#text'] ?? '').join(''),
    content.filter((child) => !('#text' in child)).map(theirs),
  );
}

describe('the XML parser', () => {
  it('agrees with fast-xml-parser on well-formed documents', () => {
    const options = {
      preserveOrder: true,
      ignoreAttributes: false,
      attributeNamePrefix: '',
      trimValues: false,
      parseTagValue: false,
      htmlEntities: true,
    };
    fc.assert(
      fc.property(wellFormed, (source) => {
        const { roots, problems } = parseXml(source);
        const expected = (new XMLParser(options).parse(source) as Theirs[])
          .filter((node) => 'root' in node)
          .map(theirs);
        assert.deepEqual(problems, []);
        assert.deepEqual(roots.map(ours), expected);
        assert.equal(peekRoot(source)?.name, 'root');
      }),
      seeded(500),
    );
  });

  it('keeps every range inside the text, and each element inside its parent, whatever it is given', () => {
    const { files } = parseFixture(BUSY_PROJECT);
    const sources = fc.oneof(
      noise,
      mutationsOf(files.get('beans.xml') ?? '', 8),
      wellFormed.chain((source) => mutationsOf(source)),
    );
    fc.assert(
      fc.property(sources, fc.boolean(), (source, isFragment) => {
        const tree = parseXml(source, isFragment);
        const elements = [...descendantsOf(tree.roots)];
        const parts = elements.flatMap((node) => [
          node,
          contentOf(node),
          ...node.attributes,
          ...node.attributes.map(({ value }) => value),
        ]);
        const { beans, problems } = readXmlBeans('/beans.xml', tree, isFragment);
        for (const { start, end } of [...parts, ...tree.problems, ...tree.comments, ...problems, ...beans]) {
          assert.ok(start >= 0 && start <= end && end <= source.length, `${start}-${end} of ${source.length}`);
        }
        for (const { parent, start, end } of elements)
          assert.ok(!parent || (parent.start < start && end <= parent.end));
        peekRoot(source);
      }),
      seeded(2000),
    );
  });

  it('finds a fault in every truncation of a document', () => {
    const source = parseFixture(BUSY_PROJECT).files.get('beans.xml')?.trimEnd() ?? '';
    for (let length = source.indexOf('<beans') + 1; length < source.length; length++) {
      assert.notEqual(parseXml(source.slice(0, length)).problems.length, 0, source.slice(0, length));
    }
  });

  it('reports a malformed or misplaced declaration', () => {
    const faultsOf = (prolog: string) => parseXml(`${prolog}<beans/>`).problems.length;
    assert.deepEqual(
      ['<?xml version="1.0?>', '<?xml encoding="UTF-8"?>', '\n<?xml version="1.0"?>'].map(faultsOf),
      [1, 1, 1],
    );
    assert.equal(
      faultsOf(`<?xml version='1.1' encoding = "ISO-8859-1" standalone="no" ?><?xml-stylesheet href="a"?>`),
      0,
    );
  });

  const outline = (node: XmlElement): string =>
    node.name + (node.children.length > 0 ? `(${node.children.map(outline).join(' ')})` : '');
  const HALF_TYPED = {
    'an open quote': '<property name="',
    'an open quote before another attribute': '<property name="ag value="4"/>',
    'a tag without its end': '<property name="age" value="4"',
    'an attribute without a value': '<property name/>',
    'a value without quotes': '<property name=age/>',
    'an element without its end tag': '<property name="age">4',
    'a half-typed end tag': '<property name="age">4</prop',
    'a control character': '<property>\u0007</property>',
    'a stray end of CDATA': '<property>a]]></property>',
    'a name with two colons': '<property xml:a:b=""/>',
    'a bare ampersand': '<property name="a&b"/>',
    'a bracket in a value': '<property value="a < b"/>',
  };
  for (const [what, line] of Object.entries(HALF_TYPED)) {
    it(`reports ${what} once, and reads the rest as it was meant`, () => {
      const { roots, problems } = parseXml(
        `<beans>\n  <bean>\n    ${line}\n    <listener/>\n  </bean>\n  <bean></bean>\n</beans>`,
      );
      assert.deepEqual([roots.map(outline), problems.length], [['beans(bean(property listener) bean)'], 1]);
    });
  }
});
