import { beans } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';
import { ZOO } from '../../support/zoo.js';

describe('configurations that work', () => {
  it('have the rootDir of a base tsconfig on their class path, and not one in a comment', () => {
    expectDiagnostics(
      `
      //- tsconfig.json
      { "extends": ["./base/shared"],
        // "rootDir": "old",
        "include": ["lib"] }
      //- base/shared.json
      { "compilerOptions": { "rootDir": "../lib", "lib": ["es2022"] } }
      //- lib/app.properties
      //- old/gone.properties
      `,
      beans(
        '<context:property-placeholder location="classpath:app.properties, «unknown-resource:classpath:gone.properties»"/>',
        'config/beans.xml',
      ),
    );
  });

  it('may leave a value to the environment with an empty default, but not with a wrong one', () => {
    expectDiagnostics(
      ZOO,
      beans(`<bean id="a" class="zoo.Pet" p:age="\${AGE:}"/>
        <bean id="b" class="zoo.Pet" p:age="«invalid-value:\${AGE:old}»"/>
        <bean id="c" class="zoo.Pet" p:age="«invalid-value:\${age:}»"/>`),
    );
  });

  it('may use the members of a string, though not missing ones', () => {
    expectDiagnostics(
      "//- src/Names.ts\nexport class Names { static readonly FIRST: string = 'a'; }",
      beans(`<util:constant id="first" static-field="Names.FIRST"/><bean id="names" class="Names"/>
        <bean id="a" factory-bean="first" factory-method="toUpperCase"/>
        <util:property-path id="size" path="first.length"/><util:property-path id="typo" path="first.«unknown-property:lenght»"/>
        <bean id="c" factory-bean="first" factory-method="«unknown-method:toUpper»"/>
        <bean id="b" factory-bean="names" factory-method="«unknown-method:toUpperCase»"/>`),
    );
  });

  it("may have an empty index, which Spring's reader takes for none", () => {
    expectDiagnostics(
      '//- src/Cage.ts\nexport class Cage { constructor(readonly size: number) {} }',
      beans('<bean id="cage" class="Cage"><constructor-arg index="" value="2"/></bean>'),
    );
  });
});
