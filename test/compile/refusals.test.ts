import assert from 'node:assert/strict';
import { expectDiagnostics } from '../support/check.js';
import { beans, createProject, OUT } from './project.js';

const SOURCE = `
  enum Mood { Calm = 'calm' }
  export enum Coat { Long = 'long' }
  export class Pet { mood?: Mood; coat?: Coat; kind?: new () => Pet; friend?: Pet; anything?: unknown; start() {} }`;
const CONFIGURER = '<context:property-placeholder ignore-unresolvable="true"/>';

/** What is marked is what the editor hints at. */
const REFUSED = {
  'a scope that needs a server': '<bean id="a" class="Pet" scope="«request»"/>',
  'an element of another namespace': '<«jee:jndi-lookup» xmlns:jee="urn:jee" id="a"/>',
  'a decoration of another namespace': '<bean id="a" class="Pet"><«x:trace» xmlns:x="urn:x"/></bean>',
  'a value of another namespace':
    '<bean id="a" class="Pet"><property name="anything"><«x:thing» xmlns:x="urn:x"/></property></bean>',
  'an import that only the start knows': '<import resource="«${STAGE}.xml»"/>',
  'an enum that is not exported': '<bean id="a" class="Pet" p:mood="«Calm»"/>',
  'a class that only the start knows': `${CONFIGURER}<bean id="a" class="Pet" p:kind="«\${KIND}»"/>`,
  'a method that only the start knows': `${CONFIGURER}<bean id="a" class="Pet" init-method="«\${START}»"/>`,
  'a default that names no bean': `${CONFIGURER}<bean id="a" class="Pet" p:friend-ref="«\${FRIEND:gone}»"/>`,
  'the same inside an inner bean':
    '<bean id="a" class="Pet"><property name="friend"><bean class="Pet" p:mood="«Calm»"/></property></bean>',
};

const fixtureOf = (body: string) =>
  `//- src/Pet.ts${SOURCE}\n//- beans.xml\n${beans(body.replaceAll('«', '«not-compilable:'))}`;

describe('what compile refuses', () => {
  for (const [what, body] of Object.entries(REFUSED)) {
    it(`shows in the editor: ${what}`, () => {
      expectDiagnostics(fixtureOf(body));
      const project = createProject({ 'src/Pet.ts': SOURCE, 'beans.xml': beans(body.replace(/[«»]/g, '')) });
      const { status, output } = project.beanlens('compile', 'beans.xml', '--out', OUT);
      assert.equal(status, 1);
      assert.match(output, /beans\.xml:1:/);
    });
  }

  it('is not said of templates, exported enums, or where another diagnostic explains it', () => {
    expectDiagnostics(
      fixtureOf(
        '<bean id="t" abstract="true" scope="request"/><bean id="a" class="Pet" p:coat="Long" scope="prototype"/>',
      ),
    );
    expectDiagnostics(
      `//- src/Pet.ts${SOURCE}\n//- beans.xml\n${beans('<bean id="a" class="«unknown-class:Gone»"/>')}`,
    );
  });
});
