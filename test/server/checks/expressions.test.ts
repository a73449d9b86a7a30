import assert from 'node:assert/strict';
import { expectDiagnostics } from '../../support/check.js';
import { expectInJava } from '../../support/java.js';

const file = (path: string, body: string) =>
  `//- ${path}\n<beans xmlns:p="http://www.springframework.org/schema/p" xmlns:c="http://www.springframework.org/schema/c" xmlns:context="http://www.springframework.org/schema/context">${body}</beans>`;

const PARTS = `//- src/parts.ts
export class Stone {
  static readonly LIMIT = 3;
  label = '';
  tags: string[] = [];
  notes: Record<string, string> = {};
  private hidden = 0;
  turn(times: number): string { return ''; }
  on(stone: Stone): Stone;
  on(a: number, b: number): Stone;
  on() { return this; }
}
export class Mill { title = ''; speed = 0; open = false; gear: 1 | 2 = 1; stone?: Stone; }
export class Pair { constructor(readonly stone: Stone, readonly mill: Mill) {} }
`;

const inMills = (...attributes: string[]) =>
  file(
    'beans.xml',
    `<bean id="s" class="Stone"/><bean id="base" abstract="true"/>
    ${attributes.map((one) => `<bean class="Mill" p:${one}/>`).join('\n')}`,
  );

describe('expressions in TypeScript', () => {
  it('have their names, calls and results checked', () => {
    const found = expectDiagnostics(
      PARTS,
      inMills(
        'title="#{s.«unknown-property:lable»}"',
        'title="a #{«unknown-bean:stoen».label.x} b"',
        'title="#{@«abstract-bean:base»}"',
        'title="#{s.label.«unknown-method:upper»().x}"',
        'title="#{s.«readonly-property:hidden»}"',
        `title="#{s['«unknown-property:lable»']}"`,
        'title="#{s[«unknown-property:0»]}"',
        'title="#{s.«type-mismatch:turn»()}"',
        'title="#{s.turn(«type-mismatch:s»)}"',
        `title="#{s.turn('«invalid-value:x»')}"`,
        'title="#{s.«type-mismatch:on»(1, 2, 3).label + s.on(«type-mismatch:1»).label}"',
        'title="#{T(«unknown-class:Stoen»).LIMIT + T(Stone).«unknown-property:LIMT»}"',
        'stone="#{«type-mismatch:1 + 2»}"',
        'stone="#{«type-mismatch:s.label»}"',
        'speed="#{true ? 1 : «type-mismatch:s.tags»}"',
        'speed="${none:#{«type-mismatch:null»}}"',
        'speed="#{«type-mismatch:s.label» / 2}"',
        'speed="#{«invalid-value:${n:many}» * 2}"',
        'gear="#{«invalid-value:3»}"',
        'open="#{«type-mismatch:1» and true}"',
        'open="#{«type-mismatch:s.label &lt; 1»}"',
        'title="#{s.on(s).on(1, 2).notes[any] ?: s.tags[0]}"',
      ),
    );
    assert.equal(found[0]?.suggestion, 'label');
  });

  it('get one error where they cannot be read', () => {
    expectDiagnostics(
      PARTS,
      inMills(
        'title="#{s.lable +«syntax:}»"',
        'title="#{«syntax:}»"',
        'open="#{1 lt 2 «syntax:lt» 3}"',
        `title="#{nobody + «syntax:'a}»"`,
        'title="only #{ text"',
      ),
    );
  });

  it('never reach a prototype', () => {
    expectDiagnostics(
      PARTS,
      inMills(
        'title="#{s.«unknown-property:constructor».name}"',
        `title="#{s.notes['«unknown-property:__proto__»']}"`,
        `title="#{s.«unknown-property:__lookupGetter__»('x')}"`,
        'title="#{T(Stone).«unknown-property:prototype»}"',
        'title="#{T(«unknown-property:Object»).getOwnPropertyDescriptors(T(Stone))}"',
        `title="#{T(«unknown-property:Reflect»).get(s, 'x')}"`,
      ),
    );
  });

  it('say what is not compiled, and check the names in it', () => {
    expectDiagnostics(
      PARTS,
      inMills(
        `open="#{«not-compilable:s.label matches 'a'»}"`,
        'stone="#{«not-compilable:new Stone()»}"',
        'title="#{«not-compilable:{1, «unknown-bean:two»}»}"',
        'title="#{«not-compilable:s.tags.?[«unknown-property:lenght» > 1]»}"',
        'title="«not-compilable:#{s.${name:label}}»"',
        `stone-ref="«not-compilable:#{true ? 's' : 't'}»"`,
      ),
    );
  });

  it('take part in matching arguments and in cycles', () => {
    const found = expectDiagnostics(
      PARTS,
      file(
        'beans.xml',
        `<bean id="s" class="Stone"/><bean id="m" class="Mill"/>
        <bean class="Pair"><constructor-arg value="#{m}"/><constructor-arg value="#{s.on(s)}"/></bean>
        <bean id="loop" class="Pair" c:stone="#{«circular-reference:loop».stone}" c:mill-ref="m"/>`,
      ),
    );
    assert.equal(found.length, 1);
  });

  it('are text in a properties file', () => {
    expectDiagnostics(
      PARTS,
      '//- a.beans.properties\nm.(class)=Mill\nm.title=#{nobody}\nm.speed=«invalid-value:#{1 + 1}»',
    );
  });
});

describe('expressions in Java', () => {
  it('follow what Spring reads, and are never an error where they cannot be parsed', () => {
    expectInJava([
      `//- src/main/java/a/Stone.java
package a;
public class Stone {
  public static final int LIMIT = 3;
  public enum Kind { SOFT }
  public int weight;
  public int[] sizes;
  public String getLabel() { return ""; }
  public int count() { return 0; }
  public java.util.Map<String, Stone> getOthers() { return null; }
  public String format(String pattern, Object... values) { return ""; }
  public String turn(int times) { return ""; }
  public void setSpeed(int speed) {}
  public void setText(String text) {}
  public void setNext(Stone next) {}
}`,
      '//- src/main/resources/a.properties\nspeed=1\nsum=1 + 1',
      file(
        'src/main/resources/beans.xml',
        `<context:property-placeholder location="classpath:a.properties"/>
        <bean id="s" class="a.Stone"/>
        <bean class="a.Stone" p:speed="#{s.weight + s.count + s.sizes.length + T(a.Stone).LIMIT * \${sum}}"/>
        <bean class="a.Stone" p:text="#{s.Label + s.class.name + T(a.Stone).name + T(a.Stone.Kind).SOFT + T(int)}"/>
        <bean class="a.Stone" p:text="#{s.format('', 1, 2) + s.turn('1') + s.weight.toString()}" p:next="#{s.others.any}"/>
        <bean class="a.Stone" p:text="#{{a: 1}[a]} #{environment.x} #{#root} #{s.others.![key]}" p:speed="\${speed:#{null}}"/>
        <bean class="a.Stone" scope="step" p:text="#{jobParameters[input]}" p:speed="#{\${sum}}"/>
        <bean class="a.Stone" p:text="#{s.«unknown-property:lable»}" p:next="#{«type-mismatch:1 + 2»}"/>
        <bean class="a.Stone" p:text="#{s.«unknown-method:trun»(1)} #{s.«type-mismatch:turn»()}"/>
        <bean class="a.Stone" p:speed="#{T(a.Stone).«unknown-property:LIMT»}"/>
        <bean class="a.Stone" p:text="#{s.lable %«syntax hint:%» 1}"/>`,
      ),
    ]);
  });
});
