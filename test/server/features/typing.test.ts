import assert from 'node:assert/strict';
import { completeIn, sharedEditor } from '../../support/completion.js';
import { CONCERT, NAMESPACES, ORCHESTRA } from '../../support/orchestra.js';
import { discardEdits } from '../../support/places.js';

describe('typing letter by letter', () => {
  const editor = sharedEditor([ORCHESTRA, CONCERT]);
  afterEach(() => discardEdits(editor()));

  /** Every `«name»` must be on offer from before its first letter to after its last; no request may fail. */
  const types = (file: string, frame: string, marked: string) =>
    it(marked.replace(/\s+/g, ' '), async () => {
      const text = marked.replace(/[«»]/g, '');
      const names = [...marked.matchAll(/«(.*?)»/g)].map(({ index, 1: name = '' }, count) => ({
        name,
        start: index - 2 * count,
      }));
      for (let length = 0; length <= text.length; length++) {
        const typed = frame.replace('…', () => `${text.slice(0, length)}‸`);
        const { labels } = await completeIn(editor(), file, typed);
        const due = names.find(({ name, start }) => start <= length && length <= start + name.length);
        assert.ok(!due || labels.includes(due.name), `${typed}\noffers ${labels.join(' ')}`);
        for (const method of ['hover', 'definition', 'documentHighlight', 'documentSymbol'])
          await editor().ask(method, {}, { file, offset: typed.indexOf('‸') });
      }
    });

  const between = `<beans ${NAMESPACES}>\n  …\n  <bean id="last" class="band.Seat"/>\n</beans>`;
  const PLAYER = `<«bean» «class»="«band.Player»" p:«soloist»="«true»">
    <«property» «name»="«instrument»" «beanRef»="«true»">«fiddle»</«property»>
    <property name="«seat».«row»" «value»="\${«stage.rows»}"/>
    <property name="spares"><«list»><«ref» «bean»="«snare»"/></«list»></property>
    <property name="clefs">«Alto», «Bass»</property>
  </«bean»>`;
  types('concert.xml', between, PLAYER);
  types(
    'concert.xml',
    between.replaceAll('\n', '\r\n'),
    `<bean class='band.Hall' c:«seats»='1'>\r\n    <constructor-arg name='«leader»' ref='«ann»'/>`,
  );
  types('concert.xml', '<beans>…', '<bean parent="«ann»"><property name="«soloist»"><«value»>«false»</«value»>');
  types(
    'extras.beans.properties',
    '…\nlast.(class)=band.Seat',
    'bo.«(class)»=«band.Player»\n«bo».«instrument»(ref)=«snare»\nbo.«seat».«side» = «far right»',
  );
});
