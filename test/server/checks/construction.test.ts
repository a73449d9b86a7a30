import { beans, expectMessages } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';

const BAKERY = `
//- src/b/all.ts
export class Flour { grams = 0; } export class Yeast { fresh = true; }
export class Loaf { constructor(flour: Flour, slices: number, name?: string) {} }
export class Tray { constructor(label: string, ...loaves: Flour[]) {} }
export class Tin { constructor(size: number); constructor(flour: Flour, yeast: Yeast); constructor(...all: unknown[]) {} }
export class Dough { constructor(flour: Flour, yeast: Yeast) {} }
export class Roll extends Loaf {}
export class Oven {
  heat = 0;
  private constructor() {}
  static create(heat = 0) { return new Oven(); }
  static async preheat() { return new Oven(); }
  static of(kind: number): Flour; static of(kind: Yeast): Yeast; static of(kind: unknown): unknown { return kind; }
  static same<T>(value: T): T { return value; }
  private static secret() { return new Oven(); }
  bake() { return new Flour(); }
  light() {} async warm() {} turn(degrees: number) {} private clean() {} close() {}
}
export class Mill { fine = false; getObject() { return new Flour(); } }
export class Baker { flour?: Flour; yeast?: Yeast; oven?: Oven; mill?: Mill; all: Flour[] = []; name = ''; mate?: Baker; async wake() {} }
export class Pair { constructor(other?: Pair) {} }
export class Ear { propertyChange(event: unknown) {} }
export abstract class Shop { open = true; } export class Cafe extends Shop { seats = 0; brew() {} } export class Stall extends Shop {}
`;
const STOCK = '<bean id="flour" class="b.Flour"/> <bean id="yeast" class="b.Yeast"/>';

describe('construction', () => {
  it('matches arguments to parameters', () => {
    const found = expectDiagnostics(
      BAKERY,
      beans(`${STOCK}
        <bean class="b.Loaf"><constructor-arg ref="flour"/><constructor-arg value="8"/></bean>
        <bean class="b.Loaf"><constructor-arg index="1" value="8"/><constructor-arg ref="flour"/></bean>
        <bean class="b.Loaf"><constructor-arg type="int" value="8"/><constructor-arg type="b.Flour" ref="flour"/></bean>
        <bean class="b.Roll" c:name="bap" c:slices="2" c:flour-ref="flour"/>
        <bean class="b.Dough"><constructor-arg ref="yeast"/><constructor-arg ref="flour"/></bean>
        <bean class="b.Tray" c:_0="a" c:_1-ref="flour" c:_2-ref="«type-mismatch:yeast»"/> <bean class="b.Tray" c:_0="a"/>
        <bean class="b.Tin" c:_0="2"/> <bean class="b.Tin" c:flour-ref="flour" c:yeast-ref="yeast"/>
        <bean class="b.Tin" c:_0="«invalid-value:big»"/>
        <bean class="b.Loaf" c:flour-ref="«unknown-bean:fluor»" c:slices="«invalid-value:x»"/>
        <bean class="b.Loaf" c:flour-ref="flour" c:«constructor-mismatch:slice»="1"/>
        <bean id="«constructor-mismatch:few»" class="b.Loaf" c:flour-ref="flour"/> <bean parent="few"/>
        <bean id="«constructor-mismatch:many»" class="b.Flour" c:_0="1"/>
        <bean id="«constructor-mismatch:none»" class="b.Tin"/>
        <bean id="half" class="b.Loaf" abstract="true" c:flour-ref="flour"/> <bean parent="half" c:slices="1"/>
        <bean class="Map"><constructor-arg><list><list><value>a</value><value>b</value></list></list></constructor-arg></bean>
        <bean class="Set"><constructor-arg><list><value>a</value></list></constructor-arg></bean>
        <bean class="Date" c:_0="2020-01-01"/>`),
    );
    expectMessages(found, "gives no argument for 'slices' of new Loaf(flour: Flour, slices: number, name?: string)");
  });

  it('follows factories and life-cycle methods', () => {
    const found = expectDiagnostics(
      BAKERY,
      beans(`${STOCK}
        <bean id="oven" class="b.Oven" factory-method="create" c:heat="200" p:heat="1" init-method="light" destroy-method="(inferred)"/>
        <bean id="hot" class="b.Oven" factory-method="preheat" init-method="warm" destroy-method="warm"/>
        <bean id="baked" factory-bean="oven" factory-method="bake" p:grams="«invalid-value:x»"/>
        <bean id="chosen" class="b.Oven" factory-method="of" c:_0-ref="yeast"/>
        <bean id="same" class="b.Oven" factory-method="same" c:_0-ref="flour"/>
        <bean id="mill" class="b.Mill" p:fine="true"/>
        <bean class="b.Baker" p:oven-ref="hot" p:flour-ref="mill" p:mill-ref="&amp;mill" p:yeast-ref="chosen"/>
        <bean class="b.Baker" p:flour-ref="same" p:yeast-ref="«type-mismatch:baked»" p:mill-ref="«type-mismatch:mill»"
              p:oven-ref="«type-mismatch:&amp;oven»"/>
        <bean id="lost" class="b.Oven" factory-method="«unknown-method:craete»" p:any="1"/> <bean class="b.Baker" p:oven-ref="lost"/>
        <bean class="b.Oven" factory-method="«unknown-method:bake»"/> <bean class="b.Oven" factory-method="«unknown-method:secret»"/>
        <bean factory-bean="oven" factory-method="«unknown-method:create»"/>
        <bean factory-bean="«unknown-bean:ovne»" factory-method="bake"/>
        <bean id="«invalid-definition:idle»" factory-bean="oven"/>
        <bean parent="oven" init-method="«unknown-method:turn»" destroy-method="«unknown-method:clean»"/>
        <bean parent="oven" init-method="«unknown-method:heat»" destroy-method="«unknown-method:clsoe»"/>
        <bean class="b.Oven" factory-method="«invalid-definition:preheat»" lazy-init="true"/>
        <bean class="b.Baker" init-method="«invalid-definition:wake»" scope="prototype"/>
        <bean class="b.Baker" scope="«invalid-definition:protoype»"/>
        <bean id="defined" definitionClass="b.Mill" p:grams="1">
          <customDefinition property="fine">«invalid-value:very»</customDefinition>
          <customDefinition property="«unknown-property:grams»">1</customDefinition>
        </bean>
        <bean definitionClass="«unknown-method:b.Flour»"/>
        <bean id="ear" class="b.Ear"/>
        <bean class="b.Baker" p:flour-ref="defined">
          <listener property="name" beanRef="ear"/> <listener property="«unknown-property:nmae»" beanRef="«type-mismatch:flour»"/>
        </bean>
        <beans default-init-method="light" default-destroy-method="close"><bean class="b.Flour"/></beans>`),
    );
    expectMessages(found, "Did you mean 'create'?", 'it needs arguments', 'it is private');
  });

  it('reports what a parent gets wrong once, and judges a template by its children', () => {
    expectDiagnostics(
      BAKERY,
      beans(`
        <bean id="typo" class="b.Cafe" p:«unknown-property:saets»="1" p:open="«invalid-value:ajar»"/>
        <bean parent="typo"/> <bean parent="typo" p:seats="«invalid-value:x»"/>
        <bean id="classless" abstract="true" p:seats="«invalid-value:x»"/>
        <bean parent="classless" class="b.Cafe"/> <bean parent="classless" class="b.Cafe"/>
        <bean id="unused" abstract="true" p:any="1"/>
        <bean id="shop" class="b.Shop" abstract="true" p:seats="4" init-method="brew"/> <bean parent="shop" class="b.Cafe"/>
        <bean id="childless" class="b.Cafe" abstract="true" p:«unknown-property:saets»="4"/>
        <bean id="stalls" class="b.Shop" abstract="true" p:«unknown-property:seats»="4"/> <bean parent="stalls" class="b.Stall"/>
        <bean id="orphan" parent="«unknown-bean:nobody»" p:any="1"/> <bean parent="orphan"/>
        <bean id="«invalid-definition:empty»"/>
        <bean id="list" class="b.Baker" p:mate-ref="«abstract-bean:unused»" depends-on="«abstract-bean:shop», «unknown-bean:nothing»">
          <property name="all"><list><bean class="b.Flour"/></list></property>
        </bean>
        <bean parent="list"><property name="all"><list merge="true"><bean class="«type-mismatch:b.Yeast»"/></list></property></bean>`),
    );
  });

  it('autowires', () => {
    const found = expectDiagnostics(
      BAKERY,
      beans(`${STOCK}
        <bean id="rye" class="b.Flour"/> <bean class="b.Yeast" autowire-candidate="false"/> <bean id="name" class="b.Cafe"/>
        <bean id="«ambiguous-autowire:torn»" class="b.Baker" autowire="byType" autowire-candidate="false"/>
        <bean class="b.Baker" autowire="byType" p:flour-ref="rye" autowire-candidate="false"/>
        <bean class="b.Baker" autowire="byName" autowire-candidate="false"/>
        <bean class="b.Dough" autowire="constructor"/> <bean class="b.Loaf" autowire="constructor" c:slices="2"/>
        <bean id="«constructor-mismatch:hungry»" class="b.Loaf" autowire="constructor"/>`),
    );
    expectMessages(found, "'flour', 'rye' all fit");
    expectDiagnostics(
      BAKERY,
      beans(`
        <bean class="b.Flour" primary="true"/> <bean class="b.Flour"/> <bean class="b.Baker" autowire="byType"/>
        <beans profile="day"><bean class="b.Yeast"/></beans> <beans profile="night"><bean class="b.Yeast"/></beans>
        <bean id="oven" class="b.Cafe"/> <bean id="«type-mismatch:named»" class="b.Baker" autowire="byName"/>`),
    );
  });

  it('spreads a bean into a generic rest parameter only if it is a list of what that takes', () => {
    expectDiagnostics(
      BAKERY,
      `//- src/b/Menu.ts
      export class Menu<T extends string> { constructor(...dishes: T[]) {} }
      export class Dishes extends Array<string> {}
      export const soups = ['leek'], prices = [4];`,
      beans(`
        <bean id="flour" class="b.Flour"/> <bean id="dishes" class="b.Dishes"/>
        <bean id="soups" class="b.soups"/> <bean id="prices" class="b.prices"/>
        <bean class="b.Menu" c:_0-ref="soups"/> <bean class="b.Menu" c:_0-ref="dishes"/>
        <bean class="b.Menu" c:_0-ref="«type-mismatch:flour»"/> <bean class="b.Menu" c:_0-ref="«type-mismatch:prices»"/>`),
    );
  });

  it('reports each cycle that cannot be built, once', () => {
    const found = expectDiagnostics(
      BAKERY,
      beans(`
        <bean id="a" class="b.Baker" p:mate-ref="b"/> <bean id="b" class="b.Baker" p:mate-ref="a"/>
        <bean id="self" class="b.Baker" p:mate-ref="self"/>
        <bean id="c" class="b.Baker" p:mate-ref="d" scope="prototype"/> <bean id="d" class="b.Baker" p:mate-ref="c"/>
        <bean id="e" class="b.Pair" c:_0-ref="«circular-reference:f»"/> <bean id="f" class="b.Pair" c:_0-ref="g"/>
        <bean id="g" class="b.Pair"><constructor-arg><bean class="b.Pair" c:_0-ref="e"/></constructor-arg></bean>
        <bean id="h" parent="«circular-reference:i»"/> <bean id="i" parent="h"/>
        <bean id="j" class="b.Flour" depends-on="«circular-reference:j»"/>
        <bean id="k" class="b.Baker" p:mate-ref="«circular-reference:l»" singleton="false"/>
        <bean id="l" class="b.Baker" p:mate-ref="k" scope="prototype"/>
        <bean id="m" factory-bean="«circular-reference:m»" factory-method="make"/>
        <alias name="«circular-reference:n»" alias="o"/> <alias name="o" alias="n"/>`),
    );
    expectMessages(found, 'e → f → g → e');
  });
});
