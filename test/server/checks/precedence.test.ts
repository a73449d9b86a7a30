import { beans } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';
import { ZOO } from '../../support/zoo.js';

const VALUES = `
//- good.properties
age=4
//- bad.properties
age=old
`;
const loads = (attributes: string) => `<context:property-placeholder ${attributes}/>`;
const configurer = (
  more: string,
) => `<bean class="org.springframework.PropertyPlaceholderConfigurer" p:location="good.properties" ${more}>
  <property name="properties">age=old</property></bean>`;
const ACCEPTED = '<bean id="tom" class="zoo.Pet" p:age="${age}"/>';
const REFUSED = '<bean id="tom" class="zoo.Pet" p:age="«invalid-value:${age}»"/>';

describe('of several that have one name', () => {
  it('the placeholder value that is checked is the one that the runtime takes', () => {
    expectDiagnostics(
      ZOO,
      VALUES,
      beans(loads('location="bad.properties, good.properties"') + ACCEPTED, 'later-file.xml'),
      beans(
        loads('location="bad.properties"') + loads('location="good.properties"') + REFUSED,
        'earlier-configurer.xml',
      ),
      beans(
        loads('location="bad.properties" order="2"') + loads('location="good.properties" order="1"') + ACCEPTED,
        'lower-order.xml',
      ),
      beans(configurer('') + ACCEPTED, 'file-over-local.xml'),
      beans(configurer('p:localOverride="true"') + REFUSED, 'local-override.xml'),
    );
  });

  it('a duplicate bean is one fault, whichever of its classes a reference needs', () => {
    expectDiagnostics(
      ZOO,
      beans(
        '<bean id="cat" class="zoo.Species"/><bean id="«duplicate-bean:cat»" class="zoo.Keeper"/><bean id="tom" class="zoo.Pet" p:species-ref="cat"/>',
      ),
    );
  });
});
