import assert from 'node:assert/strict';
import { sharedEditor, typingIn } from '../../support/completion.js';
import { JAVA, NAMESPACES, ORCHESTRA } from '../../support/orchestra.js';

const inBeans = (markup: string) => `<beans ${NAMESPACES}>\n  ${markup}\n</beans>\n`;
const inBean = (className: string, after = '') =>
  inBeans(`<bean id="own" class="${className}">\n    …${after}\n  </bean>\n  <bean id="last" class="band.Seat"/>`);

describe('completion in XML', () => {
  const editor = sharedEditor(ORCHESTRA);

  describe('of property names', () => {
    const { ask, offers, completes } = typingIn(editor, 'beans.xml', inBean('band.Player'));
    const all = 'clefs instrument soloist spares seat';
    offers('<property name="‸"/>', all);
    offers('<property name="‸', all);
    offers("<property name='‸'", all);
    offers('<property name="‸ value="1"/>', all);
    offers('<property name="soloist">yes</property><property name="s‸"/>', 'spares seat');
    offers('<property name="seat.‸"/>', 'row side');
    offers('<property name="seat.row" value="1"/><property name="seat.‸', 'side');
    offers('<property name="spares[0].‸"/>', 'pitch');
    offers('<property name="nope.‸"/>', '');
    offers('<!-- <property name="‸"/> -->', '');
    offers('<listener property="so‸" beanRef="ann"/>', 'soloist');
    completes('<property name="so‸"/>', 'soloist', '<property name="soloist‸"/>');
    completes('<property name="s‸pares" value=""/>', 'soloist', '<property name="soloist‸" value=""/>');
    completes('<property name="so‸ value="1"/>', 'soloist', '<property name="soloist‸" value="1"/>');
    completes('<property name="so‸', 'soloist', '<property name="soloist‸"');
    completes('<property name="so‸/>', 'soloist', '<property name="soloist‸"/>');
    completes('<property name=‸/>', 'soloist', '<property name="soloist‸"/>');
    completes('<property name=so‸ value="1"/>', 'soloist', '<property name="soloist‸" value="1"/>');
    completes('<property name="se‸"/>', 'seat', '<property name="seat.‸"/>');
    completes('<property name="se‸', 'seat', '<property name="seat.‸"');
    completes('<property name="s‸e.row"/>', 'seat', '<property name="seat‸.row"/>');
    completes('<property name="seat.r‸"/>', 'row', '<property name="seat.row‸"/>');
    completes('<property\r\n name="so‸"\r\n/>', 'soloist', '<property\r\n name="soloist‸"\r\n/>');

    it('shows the type and doc comment of an inherited property', async () => {
      const { detail, documentation } = (await ask('<property name="instrument.‸"/>')).item('pitch');
      assert.equal(detail, 'number');
      assert.deepEqual(documentation, { kind: 'markdown', value: 'Hertz of the `A` above middle C.' });
    });
  });

  describe('of values', () => {
    const frame = inBean('band.Player', '\n    <property name="seat.row" value="1"/>');
    const { offers, completes } = typingIn(editor, 'beans.xml', frame);
    offers('<property name="soloist" value="‸"/>', 'true false');
    offers('<property name="soloist">‸</property>', 'true false', '>');
    offers('<property name="soloist">‸', 'true false', '>');
    offers('<property name="soloist"><value>\n  ‸\n</value></property>', 'true false');
    offers('<property name="soloist"><value><![CDATA[t‸]]></value></property>', 'true');
    offers('<property name="clefs" value="‸"/>', 'Alto Bass Treble');
    offers('<property name="clefs">Alto, ‸</property>', 'Alto Bass Treble');
    offers('<property name="clefs">\n Alto,\n ‸\n</property>', 'Alto Bass Treble');
    offers('<property name="clefs"><list><value>‸</value></list></property>', 'Alto Bass Treble');
    offers('<property name="spares" value="‸"/>', '');
    offers('<property name="soloist" value="true"‸/>', '');
    completes(
      '<property name="clefs" value="Alto,B‸x, Alto"/>',
      'Bass',
      '<property name="clefs" value="Alto,Bass‸, Alto"/>',
    );
    completes(
      '<property name="seat.side" value="f‸ar left"/>',
      'far right',
      '<property name="seat.side" value="far right‸"/>',
    );
    completes(
      '<property name="seat.side">far ‸</property>',
      'far right',
      '<property name="seat.side">far right‸</property>',
    );
    completes(
      '<property name="soloist"><value>\r\n  t‸\r\n</value></property>',
      'true',
      '<property name="soloist"><value>\r\n  true‸\r\n</value></property>',
    );
    completes('<property name="soloist">t‸', 'true', '<property name="soloist">true‸');
  });

  describe('of bean names', () => {
    const { offers, completes } = typingIn(editor, 'beans.xml', inBean('band.Player'));
    offers('<property name="instrument" ref="‸"/>', 'fiddle snare');
    offers('<property name="instrument" ref="‸', 'fiddle snare');
    offers('<property ref="‸" name="instrument"/>', 'fiddle snare');
    offers('<property name="instrument" beanRef="true">‸</property>', 'fiddle snare', '>');
    offers('<property name="instrument">‸</property>', '', '>');
    offers('<property name="instrument"><ref bean="‸</property>', 'fiddle snare');
    offers('<property name="spares"><list><ref bean="‸"/></list></property>', 'fiddle snare');
    offers('<property name="seat.x"><ref local="‸"/></property>', 'last');
    offers('<property name="unknown" ref="‸"/>', 'last ann fiddle snare');
    completes(
      '<property name="instrument" beanRef="true">\n  fi‸\n</property>',
      'fiddle',
      '<property name="instrument" beanRef="true">\n  fiddle‸\n</property>',
    );
    completes('<property name="instrument" value="‸"/>', 'snare', '<property name="instrument" ref="snare‸"/>');
    completes(
      '<property name="instrument">s‸</property>',
      'snare',
      '<property name="instrument" beanRef="true">snare‸</property>',
    );
  });

  describe('in the attributes of a bean', () => {
    const { offers, completes, ask } = typingIn(editor, 'beans.xml', inBeans('…'));
    offers('<bean parent="‸"/>', 'tuned ann fiddle snare');
    offers('<bean class="band.Drum" depends-on="ann, ‸"/>', 'fiddle snare');
    offers('<bean class="band.Drum" depends-on="ann, s‸, fiddle"/>', 'snare');
    offers('<bean class="band.Player" init-method="‸"/>', 'tune');
    offers('<bean class="band.Tuner" factory-method="‸"/>', 'shared');
    offers('<bean factory-bean="ann" factory-method="r‸"/>', 'rest');
    offers('<bean class="band.Drum" scope="‸"/>', 'singleton prototype');
    offers('<bean class="band.Drum" autowire="by‸', 'byName byType');
    offers('<alias name="f‸" alias="x"/>', 'fiddle');
    offers('<util:constant static-field="band.Clef.‸"/>', 'Alto Bass Treble');
    offers('<util:property-path path="ann.seat.‸"/>', 'row side');
    offers('<bean id="‸" class="band.Violin"/>', 'violin');
    offers('<bean id="‸"/>', '');
    offers('<beans profile="live"><bean class="band.Drum"/></beans><beans profile="test, !‸"/>', 'live');
    completes('<bean class="band.Drum" scope=‸/>', 'prototype', '<bean class="band.Drum" scope="prototype‸"/>');

    describe('class names', () => {
      offers('<bean class="‸"/>', 'band.Drum band.Hall band.Player band.Seat band.Violin band.Tuner');
      offers('<bean abstract="true" class="band.Ins‸"/>', 'band.Instrument');
      offers('<bean class="./src/band/instruments#‸"/>', './src/band/instruments#Drum ./src/band/instruments#Violin');
      offers('<bean class="band.Hall"><property name="kind" value="‸"/></bean>', 'band.Drum band.Violin');
      completes('<bean class="Vio‸"/>', 'band.Violin', '<bean class="band.Violin‸"/>');
      completes('<bean class="band.V‸iola" id="v"/>', 'band.Violin', '<bean class="band.Violin‸" id="v"/>');
      completes('<bean class="./s‸"/>', './src/', '<bean class="./src/‸"/>');
      completes('<bean class="./src/band/H‸"/>', './src/band/Hall', '<bean class="./src/band/Hall#‸"/>');
      completes('<bean class="./src/band/H‸#Hall"/>', './src/band/Hall', '<bean class="./src/band/Hall‸#Hall"/>');
      completes('<bean class="./s‸/band/Hall#Hall"/>', './src/', '<bean class="./src/‸band/Hall#Hall"/>');
      completes(
        '<bean class="com.interface21.web.Red‸"/>',
        'com.interface21.web.RedirectView',
        '<bean class="com.interface21.web.RedirectView‸"/>',
      );

      it('puts first the classes that an inner bean may have', async () => {
        const { labels } = await ask(
          '<bean class="band.Player"><property name="spares"><list><bean class="‸"/></list></property></bean>',
        );
        assert.deepEqual(labels.slice(0, 3), ['band.Drum', 'band.Violin', 'band.Hall']);
      });
    });

    describe('p: and c:', () => {
      offers('<bean class="band.Violin" p:pitch="1" p:‸/>', 'clef muted');
      offers('<bean class="band.Violin" p:muted="‸"/>', 'true false');
      offers('<bean class="band.Player" p:instrument-ref="‸"/>', 'fiddle snare');
      offers('<bean class="band.Hall" c:seats="1" c:‸/>', 'leader heated');
      offers('<bean class="band.Hall" c:_0="1" c:_1-ref="‸"/>', 'ann');
      completes('<bean class="band.Violin" p:mu‸/>', 'muted', '<bean class="band.Violin" p:muted="‸"/>');
      completes('<bean class="band.Violin" p:muted‸/>', 'muted', '<bean class="band.Violin" p:muted="‸"/>');
      completes('<bean p:mu‸ class="band.Violin"/>', 'muted', '<bean p:muted="‸" class="band.Violin"/>');
      completes('<bean class="band.Violin" p:m‸x="1"/>', 'muted', '<bean class="band.Violin" p:muted‸="1"/>');
      completes('<bean class="band.Player" p:in‸', 'instrument', '<bean class="band.Player" p:instrument-ref="‸"');
      completes(
        '<bean class="band.Player" p:instrument-r‸/>',
        'instrument',
        '<bean class="band.Player" p:instrument-ref="‸"/>',
      );
      completes(
        '<bean class="band.Player" p:instrument="‸"/>',
        'snare',
        '<bean class="band.Player" p:instrument-ref="snare‸"/>',
      );
      completes('<bean class="band.Hall" c:le‸/>', 'leader', '<bean class="band.Hall" c:leader-ref="‸"/>');
      completes('<bean class="band.Hall" c:seats‸/>', 'seats', '<bean class="band.Hall" c:seats="‸"/>');
    });

    describe('through inner beans and templates', () => {
      offers(
        '<bean class="band.Player"><property name="instrument"><bean class="band.Violin"><property name="‸',
        'clef muted pitch',
      );
      offers('<bean parent="fiddle"><property name="‸"/></bean>', 'clef muted pitch');
      offers(
        '<bean id="t" abstract="true"><property name="‸"/></bean><bean parent="t" class="band.Drum"/><bean parent="t" class="band.Seat"/>',
        'pitch row side',
      );
      offers('<bean id="t" abstract="true"><property name="‸"/></bean>', '');
    });

    describe('files and placeholders', () => {
      offers('<import resource="‸"/>', 'stock.xml src/');
      offers('<context:property-placeholder location="sta‸"/>', 'stage.properties');
      offers('<bean class="band.Drum" p:pitch="${‸}"/>', 'stage.name stage.rows');
      completes(
        '<import resource="classpath:st‸"/>',
        'classpath:stock.xml',
        '<import resource="classpath:stock.xml‸"/>',
      );
      completes(
        '<bean class="band.Drum" p:pitch="4${stage.r‸"/>',
        'stage.rows',
        '<bean class="band.Drum" p:pitch="4${stage.rows}‸"/>',
      );
      completes(
        '<bean class="band.Drum" p:pitch="${a:${st‸x:1}}"/>',
        'stage.rows',
        '<bean class="band.Drum" p:pitch="${a:${stage.rows‸:1}}"/>',
      );
    });
  });

  describe('of arguments and entries', () => {
    const { offers, completes } = typingIn(editor, 'beans.xml', inBean('band.Hall'));
    offers('<constructor-arg name="‸"/>', 'seats leader heated');
    offers('<constructor-arg name="seats" value="1"/><constructor-arg name="‸', 'leader heated');
    offers('<constructor-arg value="1"/><constructor-arg ref="‸"/>', 'ann');
    offers('<constructor-arg index="2" value="‸"/>', 'true false');
    offers('<constructor-arg name="leader"><ref bean="‸"/></constructor-arg>', 'ann');
    offers('<property name="options"><map><entry key="‸"/></map></property>', 'echo lights');
    offers('<property name="options"><props><prop key="echo">on</prop><prop key="‸"/></props></property>', 'lights');
    offers('<property name="options"><props><prop key="echo">‸</prop></props></property>', 'true false');
    offers('<property name="byDesk[\'a.b\'].seat.‸"/>', 'row side');
    completes(
      '<property name="byDesk"><map><entry key="a" value="‸"/></map></property>',
      'ann',
      '<property name="byDesk"><map><entry key="a" value-ref="ann‸"/></map></property>',
    );
  });

  describe('of elements and attributes', () => {
    const { ask, offers, completes } = typingIn(editor, 'beans.xml', inBean('band.Player'));
    completes('<‸', 'property', '<property name="‸" value=""/>');
    completes('<‸>', 'property', '<property name="‸" value=""/>');
    completes('<pro‸', 'property', '<property name="‸" value=""/>');
    completes('pro‸', 'property', '<property name="‸" value=""/>');
    completes('<pro‸ name="id"/>', 'property', '<property‸ name="id"/>');
    completes(
      '<property name="spares"><l‸</property>',
      'list',
      '<property name="spares"><list>\n\t‸\n</list></property>',
    );
    completes(
      '<property name="instrument">\n‸\n</property>',
      'ref',
      '<property name="instrument">\n<ref bean="‸"/>\n</property>',
    );
    completes(
      '<property name="spares"><‸set></set></property>',
      'list',
      '<property name="spares"><list‸></list></property>',
    );
    completes('<property name="soloist">true</‸', 'property', '<property name="soloist">true</property>‸');
    completes('<property name="soloist">true</pr‸>', 'property', '<property name="soloist">true</property>‸');
    completes('<property ‸/>', 'name', '<property name="‸"/>');
    completes('<property name‸/>', 'name', '<property name="‸"/>');
    completes('<property na‸="id"/>', 'name', '<property name‸="id"/>');
    completes('<property ‸value="1"/>', 'name', '<property name="‸" value="1"/>');
    completes('<property name="instrument" ref‸', 'ref', '<property name="instrument" ref="‸"');
    offers('<property name="soloist" ‸', 'value ref beanRef distinguishedValue');
    offers('<property name="soloist" value="true" ‸/>', '');
    offers('<property name="soloist" value="true"/>‸', '', '>');
    offers('<description>A ‸</description>', '');
    offers('<property name="soloist">true</‸', 'property', '/');
    offers('<property name="spares"><props><‸</props></property>', 'prop description', '<');
    offers('<property name="spares"><map><‸</map></property>', 'entry description');

    it('documents what it offers', async () => {
      assert.match(JSON.stringify((await ask('<‸')).item('constructor-arg').documentation), /An argument of/);
    });
  });

  describe('of namespaces', () => {
    const { completes } = typingIn(editor, 'beans.xml');
    const [p, beans] = ['p', 'beans'].map((name) => `"http://www.springframework.org/schema/${name}"`);
    completes(
      '<beans><bean class="band.Drum" ‸/></beans>',
      'p:',
      `<beans xmlns:p=${p}><bean class="band.Drum" p:‸/></beans>`,
    );
    completes(
      '<beans><bean class="band.Drum" p:‸/></beans>',
      'pitch',
      `<beans xmlns:p=${p}><bean class="band.Drum" p:pitch="‸"/></beans>`,
    );
    completes(
      `<b:beans xmlns:b=${beans}><im‸</b:beans>`,
      'b:import',
      `<b:beans xmlns:b=${beans}><b:import resource="‸"/></b:beans>`,
    );
    completes('<beans>\n  <bean class="band.Drum">\n  </‸', 'bean', '<beans>\n  <bean class="band.Drum">\n  </bean>‸');
  });
});

describe('completion in a Java project', () => {
  const editor = sharedEditor(JAVA);
  const { offers } = typingIn(editor, 'src/main/resources/web.beans.xml', inBeans('…'));
  offers('<bean class="a.B"><property name="x" ref="‸"/></bean>', 'orders pool');
  offers('<bean class="a.B" p:x="${‸}"/>', 'db.url');
  offers('<import resource="classpath:d‸"/>', 'classpath:data.xml');
  offers('<bean class="a.UrlHandlerMapping"><property name="mappings">/a=or‸</property></bean>', 'orders');
  offers(
    '<bean class="a.Proxy"><property name="interceptorNames"><list><value>‸</value></list></property></bean>',
    'orders pool',
  );
});

describe('completion among more classes than one list holds', () => {
  const others = Array.from(
    { length: 120 },
    (_, index) => `//- src/a/Pot${index}.ts\nexport class PotPlant${index} {}`,
  );
  const editor = sharedEditor([...others, '//- src/z/Pot.ts\nexport class Pot {}', '//- beans.xml\n<beans/>']);
  const { ask } = typingIn(editor, 'beans.xml', inBeans('<bean class="…"/>'));

  it('has the class of the very name, and asks to be asked again', async () => {
    const { labels, isIncomplete } = await ask('Pot‸');
    assert.ok(labels.includes('z.Pot') && isIncomplete);
  });
});
