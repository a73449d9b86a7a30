import assert from 'node:assert/strict';
import { parseEnv } from 'node:util';
import fc from 'fast-check';
import * as json from 'jsonc-parser';
import * as yaml from 'yaml';
import { formatOf, parseEntries, type Format } from '../../../runtime/src/formats/property-files.js';
import { seeded } from '../../support/seeds.js';

const parse = (source: string, format: Format) => parseEntries(source, format, { json: () => json, yaml: () => yaml });
const valuesOf = (source: string, format: Format) =>
  Object.fromEntries(parse(source, format).entries.map(({ key, value }) => [key.text, value.text]));
const faultsOf = (source: string, format: Format) =>
  parse(source, format).faults.map(({ start, end }) => source.slice(start, end));

describe('files of placeholder values', () => {
  it('are told apart by their names', () => {
    const names = ['.env', 'a/.env.local', 'live.env', '.env.yml', 'a.YAML', 'a.json', 'a.xml', '.env.d/a.conf'];
    assert.deepEqual(names.map(formatOf), ['env', 'env', 'env', 'yaml', 'yaml', 'json', 'xml', 'properties']);
  });

  it('may end their lines in CR alone', () => {
    assert.deepEqual(
      [valuesOf('#\ra=1\rb=2', 'env'), valuesOf('#\ra: 1\rb: 2', 'yaml')],
      Array(2).fill({ a: '1', b: '2' }),
    );
  });

  it('never throw, and place every key and value inside the text', () => {
    const parts = ['a', 'b: ', '=', '\n', '  ', '- ', '"', "'", '{', '}', '[', ']', ',', '&x ', '*x', '<<: ', '#', '|'];
    const tags = ['<properties>', '</properties>', '<entry key="k">', '</entry>', '&amp;', '&#x110000;', '<!--'];
    const text = fc.array(fc.constantFrom(...parts, ...tags), { maxLength: 14 }).map((all) => all.join(''));
    const format = fc.constantFrom<Format>('env', 'yaml', 'json', 'xml');
    const holds = (source: string, kind: Format) =>
      parse(source, kind)
        .entries.flatMap(({ key, value }) => [key, value])
        .every(({ start, end }) => start >= 0 && start <= end && end <= source.length);
    fc.assert(fc.property(text, format, holds), seeded(1500));
  });

  describe('.env', () => {
    it("gives what Node's own parser gives", () => {
      const textOf = (...parts: string[]) =>
        fc.array(fc.constantFrom(...parts), { maxLength: 5 }).map((all) => all.join(''));
      const inside = ['a', ' ', '#', '=', '\\n', '\\', '${b}', 'é', '\n'];
      const value = fc.oneof(
        textOf('a', ' ', '#', '=', '\\n', '${b}', '"', "'").map((rest) => `x${rest}`),
        ...['"', "'", '`'].map((quote) => textOf(...inside).map((text) => quote + text + quote)),
      );
      const entry = fc
        .tuple(
          fc.constantFrom('A', 'B_1', 'export C', 'db.url'),
          fc.constantFrom('=', ' = '),
          value,
          fc.constantFrom('', ' ', ' # note'),
        )
        .map((parts) => parts.join(''));
      const lines = fc.array(fc.oneof(entry, entry, fc.constantFrom('', '# a=b', 'EMPTY=')), { maxLength: 6 });
      fc.assert(
        fc.property(lines, fc.constantFrom('\n', '\r\n'), (all, newline) => {
          const source = all.map((line) => line + newline).join('');
          assert.deepEqual(valuesOf(source, 'env'), { ...parseEnv(source) });
        }),
        seeded(1000),
      );
    });

    // Node 20 takes such lines into the next key.
    it('reads odd lines as Node 24 does, and points them out', () => {
      const source = 'lost\n  # c=1\n\tA\t=\t1\t\nexport  B="x\\"y"\n=2\nC="open\n#D=4';
      assert.deepEqual(valuesOf(source, 'env'), { A: '1', B: 'x\\', C: '"open' });
      assert.deepEqual(faultsOf(source, 'env'), ['lost', 'y"', '=2', '"open']);
    });
  });

  describe('YAML', () => {
    it('joins keys, and leaves scalars as they are written', () => {
      const source = [
        'base: &base { host: h, port: 1 }',
        'db:\n  <<: *base\n  port: 007\n  hosts: [a, { name: b }]',
        'version: 1.10\nnone: ~\nempty: []\n"a.b": "x\\ty"\nnote: |\n  one\n  two',
        '---\nversion: no',
      ].join('\n');
      assert.deepEqual(valuesOf(source, 'yaml'), {
        'base.host': 'h',
        'base.port': '1',
        'db.host': 'h',
        'db.port': '007',
        'db.hosts[0]': 'a',
        'db.hosts[1].name': 'b',
        version: 'no',
        none: '',
        empty: '',
        'a.b': 'x\ty',
        note: 'one\ntwo\n',
      });
      assert.deepEqual([...faultsOf(source, 'yaml'), ...faultsOf('# nothing\n---\n', 'yaml')], []);
    });

    it('refuses what is no map of values, and aliases without end', () => {
      const laughs = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n}, `.repeat(9)}]`);
      for (const source of ['a=1', 'a: 1\n b: 2', 'a: *gone', 'a: &a [*a]', `k0: &k0 x\n${laughs.join('\n')}`])
        assert.equal(faultsOf(source, 'yaml').length, 1, source);
    });
  });

  it('JSON joins keys, and keeps the digits of numbers', () => {
    const source = '{ "db": { "id": 12345678901234567890, "on": true, "tags": ["\\u00e9", null] } } // note';
    const values = { 'db.id': '12345678901234567890', 'db.on': 'true', 'db.tags[0]': 'é', 'db.tags[1]': '' };
    assert.deepEqual(valuesOf(source, 'json'), values);
    assert.deepEqual([faultsOf('{ "a": 1 "b": 2 }', 'json'), faultsOf('[1]', 'json')], [['"b"'], ['[']]);
  });

  it("Java's XML form has entities, CDATA and comments", () => {
    const source = `<?xml version="1.0"?><!DOCTYPE properties SYSTEM "properties.dtd">
      <properties version="1.0"><comment>c</comment><!-- <entry key="no"/> -->
      <entry key='a&amp;b'> 1 &lt; &#x32;<![CDATA[ & <3>]]></entry><entry key="none"/></properties>`;
    assert.deepEqual(valuesOf(source, 'xml'), { 'a&b': ' 1 < 2 & <3>', none: '' });
    const faulty = ['<beans/>', '<properties><entry>1</entry>', '<properties><entry key="a">&</entry>', '<properties>'];
    assert.deepEqual(
      faulty.flatMap((text) => faultsOf(text, 'xml')),
      ['<beans', '<entry>', '&', 'properties'],
    );
  });
});
