import { beans, expectMessages } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';
import { WITH_NODE_TYPES } from '../../support/fixture.js';

/** For each type, the texts to try. */
const TEXTS: Record<string, string[]> = {
  string: ['', ' any '],
  unknown: ['x'],
  'string | number': ['x'],
  "'a' | (string & {})": ['x'],
  number: [
    '1',
    '-1.5e3',
    '0xFF',
    ' 2 ',
    '«invalid-value:23x»',
    '«invalid-value:»',
    '«invalid-value:1,000»',
    '«invalid-value:NaN»',
  ],
  'number | null': ['1', '«invalid-value:null»'],
  bigint: ['12345678901234567890', '«invalid-value:1.5»'],
  boolean: ['TRUE', 'on', 'No', '0', '«invalid-value:2»'],
  "'low' | 'high'": ['low', '«invalid-value:hihg»'],
  '1 | 2': ['2', '«invalid-value:3»'],
  "number | 'auto' | false": ['3', 'auto', 'off', '«invalid-value:true»'],
  Tone: ['Warm', '«invalid-value:0»'],
  Code: ['Ok', '«invalid-value:ok»'],
  Single: ['Only', '«invalid-value:Other»'],
  'keyof typeof Tone': ['Cold', '«invalid-value:Hot»'],
  '`${number}px`': ['4px', '«invalid-value:4em»'],
  Date: ['2024-02-29', '2024-01-01T10:00:00Z', '«invalid-value:2023-02-29»', '«invalid-value:1/2/2024»'],
  RegExp: ['^a+$', '«invalid-value:(»'],
  URL: ['https://example.org/', '«invalid-value:/relative»'],
  'Intl.Locale': ['en_GB', 'en-GB', '«invalid-value:not a locale»'],
  'typeof Lamp': ['v.Lamp', 'v.Torch', '«type-mismatch:v.Wick»', '«unknown-class:v.Lmap»'],
  'new () => Lamp': ['./src/v/all#Torch', '«type-mismatch:v.Light»'],
  'abstract new () => Light': ['v.Light'],
  'number[]': ['', '1, 2', '1, «invalid-value:b», «invalid-value:c»'],
  'ReadonlySet<Tone>': ['Warm,Cold', 'Warm, «invalid-value:Hot»'],
  '[string, number?]': ['a', 'a, 1', 'a, «invalid-value:b»', '«invalid-value:a, 1, 2»'],
  'number | number[]': ['1', '1,2', '«invalid-value:1,x»'],
  'Record<string, number>': ['a=1&#10;b = 2', 'a=«invalid-value:x»', 'a=1&#10;«duplicate-key:a»=2'],
  'Partial<Record<string, number>>': ['a=1'],
  'Map<string, boolean>': ['a=yes', 'a=«invalid-value:perhaps»'],
  Lamp: ['«no-editor:x»'],
  'Lamp[]': ['«no-editor:x»'],
  "Record<'a' | 'b', number>": ['«no-editor:a=1»'],
  symbol: ['«no-editor:x»'],
};
const LAMPS = `
export enum Tone { Warm, Cold } export enum Code { Ok = 'ok', Bad = 'bad' } export enum Single { Only }
export abstract class Light { lumen = 0; } export class Lamp extends Light {} export class Torch extends Lamp {}
export class Wick { length = 0; }`;

describe('values', () => {
  it('runs text through the built-in editors', () => {
    const types = Object.entries(TEXTS);
    const found = expectDiagnostics(
      WITH_NODE_TYPES,
      `//- src/v/all.ts${LAMPS}\nexport class All {\n${types.map(([type], index) => `p${index}?: ${type};`).join('\n')}}`,
      beans(
        types
          .flatMap(([, texts], index) => texts.map((text) => `<bean class="v.All" p:p${index}="${text}"/>`))
          .join('\n'),
      ),
    );
    expectMessages(
      found,
      "takes a number, not '23x'",
      'not empty text',
      'Write a <map>',
      'Write a <list>',
      "Did you mean 'high'?",
    );
  });

  it('finds custom editors in each place, and never runs them', () => {
    const found = expectDiagnostics(
      `
      //- src/e/types.ts
      export class ByBean { a = 0; } export class ByEntry { b = 0; } export class ByName { c = 0; }
      export class InModule { d = 0; } export class Twin { a = 0; } export class Many { e = 0; }
      export class ByStatic { f = 0; static fromText(text: string): ByStatic { throw new Error(text); } }
      export class InModuleEditor { fromText(text: string) { return new InModule(); } }
      export type Sku = string & { readonly brand: 'sku' };
      export class SkuEditor { fromText(text: string) { return text as Sku; } }
      export interface Point { x: number; y: number }
      export class PointEditor { fromText(text: string): Point { return { x: 0, y: 0 }; } }
      export class Shelf {
        byBean?: ByBean; byEntry?: ByEntry; byName?: ByName; inModule?: InModule; byStatic: ByStatic | null = null;
        twin?: Twin; list: ByName[] = []; many: Many[] = []; one?: Many; when?: Date; sku?: Sku; point?: Point;
      }
      //- src/e/ByNameEditor.ts
      import { ByName } from './types.js';
      export default class ByNameEditor { fromText(text: string) { return new ByName(); } }
      //- src/parsers/all.ts
      import { ByBean, ByEntry, Many } from '../e/types.js';
      export class One { fromText(text: string) { return new ByBean(); } }
      export class Two { fromText(text: string) { return new ByEntry(); } }
      export class Three { fromText(text: string): Many[] { return []; } }
      export class Dates { fromText = (text: string) => new Date(text); }`,
      beans(`
        <bean class="parsers.One"/> <bean class="parsers.Three"/> <bean class="parsers.Dates"/> <bean id="twin" class="e.Twin"/>
        <bean class="org.springframework.beans.factory.config.CustomEditorConfigurer">
          <property name="customEditors"><map><entry key="e.ByEntry" value="parsers.Two"/></map></property>
        </bean>
        <bean class="e.Shelf" p:byBean="x" p:byEntry="x" p:byName="x" p:inModule="x" p:byStatic="x" p:list="x,y" p:many="x"
              p:when="tomorrow" p:sku="x" p:point="1 2" p:twin="«no-editor:twin»" p:one="«no-editor:x»"/>`),
    );
    expectMessages(found, "To inject the bean 'twin', make this a reference.");
  });

  it('checks collections, null, inner beans and util: values', () => {
    expectDiagnostics(
      `//- src/v/all.ts${LAMPS}
export class Room {
  static readonly MAX = 3;
  lamps: Lamp[] = []; sizes = new Set<number>(); pair?: [number, Lamp]; byTone = new Map<Tone, Lamp>();
  limits: Record<string, number> = {}; options?: { dim: boolean; level?: number }; nested: number[][] = [];
  perTone?: Record<'day' | 'night', number>; some?: Partial<Record<Code, number>>; hooks?: { run?(): void; name?: string };
  choice?: { kind: 'a'; n: number } | { kind: 'b'; s: string }; iterable?: Iterable<number>;
  main: Lamp | null = null; spare?: Lamp; name = ''; count = 0; tone = Tone.Warm; anything: unknown; object?: object;
}
//- limits.properties
a=1`,
      beans(`
        <bean id="lamp" class="v.Lamp"/> <bean id="wick" class="v.Wick"/>
        <util:list id="numbers"><value>1</value><value>2</value></util:list>
        <util:list id="words"><value>one</value></util:list>
        <util:properties id="limits" location="limits.properties"/>
        <util:properties id="lost" location="«unknown-resource:lost.properties»"/>
        <bean id="room" class="v.Room" p:sizes-ref="numbers" p:limits-ref="limits" p:iterable-ref="numbers">
          <property name="lamps"><list><ref bean="lamp"/><bean class="v.Torch"/><ref bean="«type-mismatch:wick»"/>
            <bean class="«type-mismatch:v.Wick»"/>«type-mismatch:<null/>»<value>«no-editor:x»</value></list></property>
          <property name="pair"><array><value>1</value><ref local="lamp"/></array></property>
          <property name="byTone"><map><entry key="Warm" value-ref="lamp"/><entry key="«invalid-value:Hot»" value-ref="lamp"/>
            <entry><key><value>Cold</value></key><bean class="v.Lamp"/></entry></map></property>
          <property name="options"><props><prop key="dim">yes</prop><prop key="«unknown-property:levle»">1</prop></props></property>
          <property name="nested"><list><list><value>«invalid-value:x»</value></list><value>1,2</value></list></property>
          <property name="perTone"><map><entry key="day" value="1"/><entry key="night" value="2"/></map></property>
          <property name="some"><map><entry key="ok" value="1"/></map></property>
          <property name="hooks"><map><entry key="name" value="x"/></map></property>
          <property name="choice"><map><entry key="kind" value="b"/><entry key="s" value="x"/></map></property>
          <property name="main" distinguishedValue="null"/>
          <property name="name"><idref bean="lamp"/></property>
          <property name="count"><util:constant static-field="v.Room.MAX"/></property>
          <property name="tone"><util:constant static-field="v.Tone.Cold"/></property>
          <property name="anything"><map><entry key="a"><list><null/></list></entry></map></property>
          <property name="object"><list/></property>
        </bean>
        <bean class="v.Room" p:sizes-ref="«invalid-value:words»" p:spare-ref="«type-mismatch:numbers»">
          <property name="lamps" ref="«type-mismatch:wick»"/>
          <property name="pair">«type-mismatch:<list»><value>1</value></list></property>
          <property name="options">«type-mismatch:<map»/></property>
          <property name="limits"><props><prop key="a">«invalid-value:x»</prop><prop key="«duplicate-key:a»">1</prop></props></property>
          <property name="choice"><map><entry key="kind" value="b"/><entry key="s" value="x"/><entry key="«unknown-property:z»" value="x"/></map></property>
          <property name="name"><idref bean="«unknown-bean:lmap»"/></property>
          <property name="count"><util:property-path path="room.«unknown-property:cuont»"/></property>
          <property name="tone"><util:constant static-field="v.Tone.«unknown-property:Hot»"/></property>
          <property name="main">«type-mismatch:<set»/></property>
        </bean>
        <bean class="v.Room">
          <property name="count"> <!-- a comment --> 3 </property>
          <property name="main" beanRef="true"> lamp </property>
          <property name="spare">«type-mismatch:<null/>»</property>
          <property name="name"><![CDATA[<b>]]></property>
          <property name="tone" value="#{T(v.Tone).Warm}"/>
        </bean>`),
    );
  });

  it('expands placeholders', () => {
    const found = expectDiagnostics(
      `//- src/v/all.ts${LAMPS}
//- site.properties
size=3
word=three
which=size
kind=Lamp
loop=\${loop}
«duplicate-key:size»=4`,
      beans(`
        <context:property-placeholder location="site.properties"/>
        <bean id="Lamp" class="v.\${kind}" p:lumen="\${size}0" depends-on="«not-compilable:\${other:anything}»"/>
        <bean class="v.Lamp" p:lumen="\${\${which}}" depends-on="\${kind}"/>
        <bean class="v.Lamp" p:lumen="\${absent:\${size}}"/> <bean class="v.Lamp" p:lumen="\${LUMEN}"/>
        <bean class="v.Lamp" p:lumen="\${«unknown-placeholder:siez»}"/>
        <bean class="v.Lamp" p:lumen="«invalid-value:\${word}»"/> <bean class="v.Lamp" p:lumen="«invalid-value:\${absent:x}»"/>
        <bean class="v.Lamp" p:lumen="«invalid-value:\${loop}»"/>
        <bean class="\${LAMP_CLASS}" p:any="1"/>`),
    );
    expectMessages(found, "Did you mean 'size'?", "not 'three'. It comes from '${word}'.");
  });

  it('types the keys for a union as TypeScript types those of a literal', () => {
    const map = (callee: string, ...pairs: string[]) =>
      `<bean class="${callee}"><constructor-arg><map>${pairs.map((pair) => `<entry key="${pair.replace('=', '" value="')}"/>`).join('')}</map></constructor-arg></bean>`;
    expectDiagnostics(
      `
      //- src/links.ts
      export class Loose { constructor(o: { a: string } | { b: number; c: string } | { b: boolean; d: string }) {} }
      export class Tagged { constructor(o: { type: 'file'; at: string } | { type: 'net'; at: number; tls?: boolean }) {} }
      type Query = { and: Query } | { or: Query } | { any: Query } | { not: Query } | { size: number };
      export class Search { constructor(query: Query) {} }
      export class Open { constructor(o: { a: string } | Record<string, number>) {} }
      `,
      beans(`
        ${map('Loose', 'a=x', 'b=true')} <bean class="Loose" c:a="x" c:b="true"/>
        ${map('Open', 'a=x', 'z=1')} <bean class="Open" c:a="x" c:z="1"/>
        ${map('Tagged', 'type=net', 'at=1', 'tls=true')} <bean class="Tagged" c:type="file" c:at="x"/>
        <bean class="Search"><constructor-arg>
          ${'<map><entry key="not">'.repeat(7)}<map><entry key="size" value="1"/></map>${'</entry></map>'.repeat(7)}
        </constructor-arg></bean>
        ${map('Loose', 'a=x', 'b=«invalid-value:neither»')}
        ${map('Tagged', 'type=net', 'at=«invalid-value:x»')} <bean class="Tagged" c:type="net" c:at="«invalid-value:x»"/>
        ${map('Tagged', 'type=file', 'at=x', '«unknown-property:tls»=true')}
        <bean class="Tagged" c:type="file" c:at="x" c:«constructor-mismatch:tls»="true"/>`),
    );
  });
});
