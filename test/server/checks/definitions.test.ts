import { beans, expectMessages } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';
import { ZOO } from '../../support/zoo.js';

describe('definitions', () => {
  it("rejects what Spring's reader rejects, each mistake once", () => {
    const found = expectDiagnostics(
      ZOO,
      beans(`
        <description>Any <b>markup</b></description>
        <bean id="cat" name="puss, tom;moggy" class="zoo.Species"><meta key="a" value="b"/></bean>
        <bean name="x «duplicate-bean:tom»" class="zoo.Species"/> <bean id="same" name="same" class="zoo.Species"/>
        <beans profile="a"><bean id="cat" class="zoo.Species"/></beans>
        <«invalid-definition:baen» id="slip" class="zoo.Pet"/> <bean class="zoo.Pet" p:species-ref="slip"/>
        <bean id="noClass" «invalid-definition:clas»="zoo.Pet"/>
        <bean class="zoo.Pet" lazy-init="«invalid-definition:ture»" autowire="«invalid-definition:byname»"/>
        <«invalid-definition:bean»/> <«invalid-definition:property» name="age" value="1"/>
        <«invalid-definition:import»/> <«invalid-definition:alias» name="cat"/>
        <bean class="zoo.Pet" p:age="1">
          <property name="«duplicate-property:age»" value="2"/>
          <«invalid-definition:property» value="1"/>
          <«invalid-definition:property» name="name"/>
          <«invalid-definition:property» name="species" ref="cat" value="cat"/>
          <property name="tame" «invalid-definition:vaule»="no"/>
          <property name="size"><«invalid-definition:valeu»>Small</valeu></property>
          <«invalid-definition:proprety» name="diet" value="meat"/>
        </bean>
        <bean class="zoo.Keeper">
          <property name="favourite" ref=«invalid-definition:""»/>
          <property name="deputy"><«invalid-definition:ref»/></property>
          <property name="pets"><list><«invalid-definition:entry» key="a" value="b"/></list></property>
          <constructor-arg index=«invalid-definition:"-1"» value="1"/>
        </bean>
        <bean class="zoo.Pet"><property name="tricks"><list>«invalid-definition:sit, beg»</list></property></bean>
        <util:map id="m"><«invalid-definition:entry» value="1"/><«invalid-definition:entry» key="a"/></util:map>
        <«invalid-definition:util:lsit» id="l"/>
        <bean class="zoo.Pet"><property name="name"></property><property name="age" beanRef="false">1</property></bean>`),
    );
    expectMessages(found, "Did you mean 'bean'?", "Did you mean 'class'?", "Did you mean 'util:list'?");
  });

  it('goes on checking after malformed XML', () => {
    expectDiagnostics(
      ZOO,
      beans(`
        <bean class="zoo.Pet" p:name="fish «syntax:&» chips"/>
        <bean class="zoo.Pet" p:age="«invalid-value:old»"/>`),
    );
  });

  it('reads both dialects of properties syntax, and locale files over their base', () => {
    const found = expectDiagnostics(
      ZOO,
      `
      //- src/zoo/Cage.ts
      export class Cage { constructor(bars: number, pet: import('./animals.js').Pet) {} }
      //- pets.beans.properties
      cat.class=zoo.Species
      my.tom.(class) = zoo.Pet
      my.tom.species(ref)=cat
      my.tom.species.latinName : Felis \\
          catus
      my.tom.name=**star
      my.tom.tricks[0]=sit
      my.tom.age=«invalid-value:old»
      kit.parent=my.tom
      kit.species=*«unknown-bean:cta»
      kit.«unknown-property:nmae»=Kit
      kit.(scope)=«invalid-definition:singelton»
      kit.«invalid-definition:(lazy)»=true
      kit.name=«syntax:\\u12»
      base.(abstract)=true
      base.age=1
      «duplicate-key:base.age»=2
      cage.(class)=zoo.Cage
      cage.$0=«invalid-value:many»
      cage.$1(ref)=«abstract-bean:base»
      # beanlens-ignore unknown-class
      ghost.class=zoo.Ghost
      spook.class=«unknown-class:zoo.Ghost»
      «invalid-definition:stray».age=1
      //- views.properties
      home.class=zoo.Pet
      home.species(ref)=cat
      //- views_fr.properties
      home.age=«invalid-value:vieux»
      //- views_fr_CA.properties
      home.name=Minou
      other.parent=home
      //- unrelated.properties
      a.class=zoo.Nothing
      a.class=twice`,
    );
    expectMessages(found, "Did you mean 'cat'?");
  });

  it('obeys ignore comments and levels', () => {
    const found = expectDiagnostics(
      ZOO,
      `//- beanlens.json
{ "rules": { "invalid-value": "warning", "nullable-path": "off" }, "exclude": ["old"], "externalBeans": ["clock"] }`,
      beans('<bean class="zoo.Nothing"/>', 'old/beans.xml'),
      beans(`
        <!-- beanlens-ignore unknown-property, unknown-bean -->
        <bean class="zoo.Pet" p:x="1" p:age="«invalid-value:x»"><property name="species" ref="y"/></bean>
        <bean class="zoo.Pet" p:«unknown-property:x»="1" p:species.latinName="x" depends-on="clock">
          <!-- beanlens-ignore -->
          <property name="y" value="1"/>
          <!-- beanlens-ignore: unknown-bean -->
          <property name="«unknown-property:z»" ref="nobody"/>
        </bean>`),
    );
    expectMessages(
      found.filter(({ severity }) => severity === 'warning'),
      "not 'x'",
    );
  });

  it('leaves other XML alone, and knows bean files by their root', () => {
    expectDiagnostics(`
      //- META-INF/beans.xml
      <beans xmlns="https://jakarta.ee/xml/ns/jakartaee"><alternatives><class>x</class></alternatives></beans>
      //- other.xml
      <project><bean class="x"></project>
      //- prefixed.xml
      <b:beans xmlns:b="http://www.springframework.org/schema/beans"><b:bean parent="«unknown-bean:x»"/></b:beans>
      //- .gitignore
      out/
      //- out/a.xml
      <beans><bean parent="x"/></beans>
      //- .cache/a.xml
      <beans><bean parent="x"/></beans>
      //- node_modules/a/a.xml
      <beans><bean parent="x"/></beans>`);
  });
});
