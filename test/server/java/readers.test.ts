import assert from 'node:assert/strict';
import fs from 'node:fs';
import fc from 'fast-check';
import { Unreadable } from '../../../server/src/languages/java/binaries/bytes.js';
import { readClassFile } from '../../../server/src/languages/java/binaries/class-file.js';
import { openJar } from '../../../server/src/languages/java/binaries/jar.js';
import type {
  Annotation,
  ClassDeclaration,
  Declaration,
  Expression,
  MethodDeclaration,
  TypeName,
  TypeParameter,
} from '../../../server/src/languages/java/declarations.js';
import { readJavadoc } from '../../../server/src/languages/java/sources/javadoc.js';
import { readSource } from '../../../server/src/languages/java/sources/read-source.js';
import { repository } from '../../support/fixture.js';
import { seeded } from '../../support/seeds.js';

const LIBRARY = `${repository}/test/fixtures/java/library`;
const SOURCES = fs
  .readdirSync(`${LIBRARY}/src/depot`)
  .map((name) => fs.readFileSync(`${LIBRARY}/src/depot/${name}`, 'utf8'));

function classesIn(bytes: Buffer) {
  const jar = openJar({
    size: bytes.length,
    read(start, length) {
      if (start < 0 || start + length > bytes.length) throw new Unreadable('out of range');
      return bytes.subarray(start, start + length);
    },
  });
  return [...jar.classNames()].map((name) => jar.readClass(name) ?? assert.fail(name));
}

const jar = (name: string) => fs.readFileSync(`${LIBRARY}/${name}.jar`);
const short = (name: string) => name.replace(/.*[.$]/, '');

function typeText(type: TypeName): string {
  if (type.kind === 'array') return `${typeText(type.item)}[]`;
  if (type.kind === 'wildcard') return `? ${type.isLower} ${type.bound && typeText(type.bound)}`;
  return `${short(type.name)}<${type.kind === 'named' ? type.arguments.map(typeText).join() : ''}>`;
}

function valueText(value: Expression | undefined): string {
  if (value?.kind === 'array') return `{${value.items.map(valueText).join()}}`;
  if (value?.kind === 'name' || value?.kind === 'class')
    return value.kind === 'name' ? short(value.name) : typeText(value.type);
  return value && 'value' in value ? value.value : '';
}

const annotationsText = (annotations: readonly Annotation[]) =>
  annotations
    .filter(({ name }) => name !== 'Override')
    .map(
      ({ name, values }) =>
        `@${short(name)}(${[...values].map(([key, value]) => `${key}=${valueText(value)}`).join()})`,
    )
    .join();

const genericsText = (parameters: readonly TypeParameter[]) =>
  parameters
    .map(
      ({ name, bounds }) =>
        `${name}:${bounds
          .map(typeText)
          .filter((bound) => bound !== 'Object<>')
          .join()}`,
    )
    .join();

const headOf = (own: Declaration) =>
  `${annotationsText(own.annotations)} ${own.visibility} static=${own.isStatic} abstract=${own.isAbstract} ${own.name}`;

const methodText = (own: MethodDeclaration) => {
  const parameters = own.parameters.map(
    ({ name, type, annotations }) => `${annotationsText(annotations)} ${typeText(type)} ${name}`,
  );
  return `${headOf(own)} <${genericsText(own.typeParameters)}>(${parameters.join()}) ${typeText(own.returnType)} ${valueText(own.defaultValue)}`;
};

/** All that a source and its class file must agree on. */
const outlineOf = (own: ClassDeclaration) => ({
  head: `${headOf(own)} ${own.kind} <${genericsText(own.typeParameters)}> in ${own.outerName}`,
  supertypes: own.kind === 'annotation' ? [] : [own.superclass ?? [], own.interfaces].flat().map(typeText),
  memberClasses: own.memberClasses.toSorted(),
  fields: own.fields.map(
    (field) => `${headOf(field)} ${typeText(field.type)} ${field.isEnumConstant} ${valueText(field.initialiser)}`,
  ),
  methods: [...own.constructors, ...own.methods]
    .filter(({ name }) => own.kind !== 'record' || !['toString', 'hashCode', 'equals'].includes(name))
    .map(methodText)
    .toSorted(),
});

const setterNames = (text: string) =>
  readSource(text).classes.flatMap(({ methods }) => methods.map(({ name }) => name));

describe("Java's readers", () => {
  for (const name of ['depot', 'depot-parameters']) {
    it(`find in sources just what javac put into ${name}.jar`, () => {
      const files = SOURCES.map(readSource);
      assert(!files.some(({ isBroken }) => isBroken));
      const byName = (classes: ClassDeclaration[]) =>
        Object.fromEntries(classes.map((one) => [one.name, outlineOf(one)]));
      const compiled = classesIn(jar(name))
        .map(readClassFile)
        .filter((one) => !/\$\d/.test(one.name));
      assert.equal(compiled.length, 7);
      assert.deepEqual(byName(files.flatMap(({ classes }) => classes)), byName(compiled));
    });
  }

  it('read the syntax that trips a scanner', () => {
    const text = `@Deprecated package a; import module java.base; import static b.C.*;;
      sealed interface Shape permits Odd {}
      non-sealed class Odd<T extends Comparable<? super T> & Shape> implements Shape {
        int record = 1, sealed = record < 2 ? 3 : 4, permits[] = { 1, -2, };
        Object made = new java.util.HashMap<String, Map<A, B[]>>() {{ put("}", '\\''); }}, other = Odd.<A, B>of(x -> { return; });
        Class<?> kind = int[].class; Runnable run = Odd::new; int größe = switch (record) { default -> 1; };
        static { /* { */ } { }
        <U> Odd(U u) {}
        void setA(@Nullable Object @Nullable ... all) {}
        java.util.@Marked List<String> setB(Odd<T> this, final int b)[] throws A, B { return null; }
        @A(b = @B({ 1, 2 }), c = "x" + C.D, d = (int) 1L) record Pair<A>(A a) { void setC() {} }
        sealed setD(record r) {}
      }`;
    assert.equal(readSource(text).isBroken, false);
    assert.deepEqual(setterNames(text), ['setC', 'a', 'setA', 'setB', 'setD']);
    const fields = readSource(text)
      .classes.at(-1)
      ?.fields.map(({ name }) => name);
    assert.deepEqual(fields, ['record', 'sealed', 'permits', 'made', 'other', 'kind', 'run', 'größe']);
  });

  it("keep the place of each character of an annotation's string", () => {
    const text = 'class A { @Value("a\\tb") String a; }';
    const value = readSource(text).classes[0]?.fields[0]?.annotations[0]?.values.get('value');
    assert(value?.kind === 'string');
    assert.deepEqual(value.written, { text: 'a\tb', start: 18, end: 22, offsets: [18, 19, 21, 22] });
  });

  for (const [what, member] of Object.entries({
    'an open string': 'String a = "x;\n',
    'an open comment': '/* ',
    'half a method': 'public void setSi(',
    'an open brace': 'void a() { if (b) { }',
    'an open parenthesis': 'void a() { b(; }',
    'a stray brace': '}',
    'a field without its semicolon': 'int a = 1 public void setB(int b) {} int c;',
    'an open annotation': '@Foo(',
    'brackets nested without end': `${'List<'.repeat(50_000)} a;`,
  })) {
    it(`know that a source with ${what} is broken, and keep what came before`, () => {
      const text = `class A { void setA(int a) {} ${member} public void setZ(int z) {} }`;
      assert(readSource(text).isBroken);
      assert(setterNames(text).includes('setA'));
    });
  }

  it('never throw on a cut or spliced source, and call every cut inside a class broken', () => {
    fc.assert(
      fc.property(fc.constantFrom(...SOURCES), fc.nat(), fc.nat(), (text, a, b) => {
        const cut = a % text.lastIndexOf('}');
        readSource(text.slice(0, cut) + text.slice(b % text.length));
        assert(cut <= text.indexOf(' {\n') || readSource(text.slice(0, cut)).isBroken);
      }),
      seeded(500),
    );
  });

  it('meet damage to a jar or a class file with nothing but `Unreadable`', () => {
    const whole = [jar('depot'), jar('depot-parameters'), ...classesIn(jar('depot'))];
    fc.assert(
      fc.property(
        fc.nat(whole.length - 1),
        fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1 }),
        (index, changes) => {
          const bytes = Buffer.from(whole[index] ?? []);
          for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
          try {
            (index < 2 ? classesIn(bytes) : [bytes]).forEach((one) => readClassFile(one));
          } catch (error) {
            assert(error instanceof Unreadable, String(error));
          }
        },
      ),
      seeded(1000),
    );
  });

  it('turn Javadoc into plain text', () => {
    const doc = readJavadoc(`/**
      * Takes a {@code List<String>} from {@link Till#open(int, int) the till} or {@link #close}.
      * <p>See <a href="x">this</a> &lt;img&gt;
      * @param size how <b>many</b>
      * @deprecated use <code>other</code>
      */`);
    assert.equal(doc.description, 'Takes a `List<String>` from the till or `close`.\n\nSee this <img>');
    assert.deepEqual([...doc.parameters], [['size', 'how many']]);
    assert.equal(doc.deprecation, 'use `other`');
  });
});
