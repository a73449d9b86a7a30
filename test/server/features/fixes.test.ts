import assert from 'node:assert/strict';
import type { CodeAction, Diagnostic } from 'vscode-languageserver/node';
import { sharedEditor } from '../../support/completion.js';
import { NAMESPACES, ORCHESTRA, SITE } from '../../support/orchestra.js';
import { allShown, askAbout, discardEdits, linesChangedBy } from '../../support/places.js';

const EXTRAS = `
//- src/band/Tour.ts
import type { Player } from './Player.js';
export class Fee { cents = 0; }
export class Tour {
  star!: Player;
  city!: string;
}
export class Bus { fare?: Fee }
export class Empty {}
//- src/band/Van.ts
// Carries a Drum.
export class Van {
\tseats = 0
}
//- beans.xml
<beans/>
//- band.beans.properties
//- hidden/other.xml
<beans><bean id="oboe" class="band.Violin"/></beans>
//- beanlens.json
{
  "contexts": {
    "band": { "files": ["stock.xml", "beans.xml", "band.beans.properties"] },
    "other": { "files": ["hidden/other.xml"] },
    "site": { "files": ["WEB-INF/site-servlet.xml"] }
  }
}
`;

describe('quick fixes', () => {
  const editor = sharedEditor([ORCHESTRA, SITE, EXTRAS]);
  afterEach(() => discardEdits(editor()));

  async function actionsFor(file: string, text: string) {
    editor().type(file, text);
    await editor().settled();
    const diagnostics: Diagnostic[] = editor().published.get(editor().uriOf(file)) ?? [];
    assert.equal(diagnostics.length, 1, JSON.stringify(diagnostics));
    return askAbout<CodeAction[]>(editor(), 'codeAction', file, {
      range: diagnostics[0]?.range,
      context: { diagnostics },
    });
  }

  /** Applies a fix, which must leave the project clean, and returns the new lines. */
  async function fix(file: string, text: string, title: string) {
    const actions = await actionsFor(file, text);
    const action = actions.find((one) => one.title.startsWith(title));
    assert.ok(action, actions.map((one) => one.title).join('\n'));
    const lines = linesChangedBy(editor(), action.edit);
    assert.deepEqual(await allShown(editor()), []);
    return lines;
  }

  const inBeans = (markup: string) => `<beans ${NAMESPACES}>\n  ${markup}\n</beans>\n`;
  const inPlayer = (markup: string) => inBeans(`<bean id="bo" class="band.Player">${markup}</bean>`);
  const turns = (file: string, frame: (text: string) => string) => (title: string, before: string, after: string) =>
    it(`${title}: ${JSON.stringify(before)}`, async () => {
      await fix(file, frame(before), title);
      assert.equal(editor().textOf(file), frame(after));
    });
  const player = turns('beans.xml', inPlayer);
  const beans = turns('beans.xml', inBeans);
  const keys = turns('band.beans.properties', (text) => text);

  describe('use the nearest name', () => {
    player('Change', '<property name="seat.rwo" value="1"/>', '<property name="seat.row" value="1"/>');
    player('Change', '<property name="instrument" ref="fidle"/>', '<property name="instrument" ref="fiddle"/>');
    player('Change', '<property name="clefs">Alto, Bas</property>', '<property name="clefs">Alto, Bass</property>');
    player('Change', '<proprety name="soloist">on</proprety>', '<property name="soloist">on</property>');
    player(
      'Change',
      '<property name="seat.row" value="${stage.row}"/>',
      '<property name="seat.row" value="${stage.rows}"/>',
    );
    beans('Change', '<bean class="band.Violn"/>', '<bean class="band.Violin"/>');
    beans(
      'Change',
      '<bean class="./src/band/Hall#Tunr" abstract="true"/>',
      '<bean class="./src/band/Hall#Tuner" abstract="true"/>',
    );
    beans('Change', '<bean class="band.Player" init-metod="tune"/>', '<bean class="band.Player" init-method="tune"/>');
    beans('Change', '<bean class="band.Player" init-method="tnue"/>', '<bean class="band.Player" init-method="tune"/>');
    beans(
      'Change',
      '<bean class="band.Player" p:instrumnt-ref="snare"/>',
      '<bean class="band.Player" p:instrument-ref="snare"/>',
    );
    beans('Change', '<bean class="band.Player" autowire="byname"/>', '<bean class="band.Player" autowire="byName"/>');
    beans('Change', '<util:list id="a"><vaule>1</vaule></util:list>', '<util:list id="a"><value>1</value></util:list>');
    beans('Change', '<import resource="hidden/othr.xml"/>', '<import resource="hidden/other.xml"/>');
    keys('Change', 'a.(class)=band.Drum\na.pich=1', 'a.(class)=band.Drum\na.pitch=1');
    keys('Change', 'a.(clas)=band.Drum', 'a.(class)=band.Drum');
    turns('pages/form.eta', (text) => `<%= bind('${text}') %>`)('Change', 'singup.email', 'signup.email');
    turns(
      'src/site/Signup.ts',
      (text) =>
        `${editor().fixture.files.get('src/site/Signup.ts')}import { ModelAndView } from 'beanlens/runtime';\nnew ModelAndView('${text}');`,
    )('Change', 'thnks', 'thanks');
  });

  describe('make text a reference', () => {
    player(
      'Refer',
      '<property name="instrument">snare</property>',
      '<property name="instrument" beanRef="true">snare</property>',
    );
    player(
      'Refer',
      '<property name="instrument" beanRef="false">snare</property>',
      '<property name="instrument" beanRef="true">snare</property>',
    );
    player('Refer', '<property name="instrument" value="snare"/>', '<property name="instrument" ref="snare"/>');
    player(
      'Refer',
      '<property name="spares"><list><value>snare</value></list></property>',
      '<property name="spares"><list><ref bean="snare"/></list></property>',
    );
    beans(
      'Refer',
      '<bean class="band.Hall" c:seats="1" c:leader="ann"/>',
      '<bean class="band.Hall" c:seats="1" c:leader-ref="ann"/>',
    );
    keys('Refer', 'a.(class)=band.Player\na.instrument = snare', 'a.(class)=band.Player\na.instrument(ref) = snare');
  });

  describe('supply a missing bean', () => {
    const user = '<!-- Plays. -->\n  <bean id="bo" class="band.Player" p:instrument-ref="oboe"/>';
    beans("Create the bean 'oboe' of class band.Drum", user, `${user}\n  <bean id="oboe" class="band.Drum"/>`);
    beans('Import other.xml', user, `<import resource="hidden/other.xml"/>\n  ${user}`);
    beans(
      'Create',
      '<bean class="band.Drum" parent="base"/>',
      '<bean class="band.Drum" parent="base"/>\n  <bean id="base" abstract="true"/>',
    );
    keys(
      "Create the bean 'gong' of class band.Drum",
      'a.class=band.Player\r\na.instrument=*gong',
      'a.class=band.Player\r\na.instrument=*gong\r\ngong.class=band.Drum\r\n',
    );

    it('by declaring it external', async () => {
      const lines = await fix('beans.xml', inBeans(user), 'Declare');
      assert.deepEqual(JSON.parse(editor().textOf('beanlens.json')).externalBeans, ['oboe']);
      assert.ok(lines.includes('"externalBeans": ['));
    });

    it('for a URL mapping, with a controller class', async () => {
      const file = 'WEB-INF/site-servlet.xml';
      const lines = await fix(
        file,
        editor().textOf(file).replace('=join', '=enrol'),
        "Create the bean 'enrol' of class site.Join",
      );
      assert.deepEqual(lines, ['<bean id="enrol" class="site.Join"/>']);
    });
  });

  describe('add what a bean lacks', () => {
    beans(
      'Add',
      '<bean class="band.Tour" />',
      '<bean class="band.Tour">\n    <property name="star" ref="ann"/>\n    <property name="city" value=""/>\n  </bean>',
    );
    beans(
      'Add',
      '<bean class="band.Hall">\n    <constructor-arg value="1"/> <!-- few -->\n  </bean>',
      '<bean class="band.Hall">\n    <constructor-arg value="1"/> <!-- few -->\n    <constructor-arg name="leader" ref="ann"/>\n  </bean>',
    );
    keys('Add', 'a.(class)=band.Hall\r\na.$0=1\r\n', 'a.(class)=band.Hall\r\na.$0=1\r\na.$1(ref)=ann\r\n');
    keys('Add', 'a.(class)=band.Tour\na.city=Ely', 'a.(class)=band.Tour\na.city=Ely\na.star(ref)=ann');
  });

  describe('write TypeScript', () => {
    const writes = (title: string, markup: string, ...lines: string[]) =>
      it(markup, async () => assert.deepEqual(await fix('beans.xml', inBeans(markup), title), lines));
    writes('Add the property', '<bean class="band.Empty" p:open="true"/>', 'export class Empty { open?: boolean; }');
    writes(
      'Add the property',
      '<bean class="band.Bus" p:doors="2"/>',
      'export class Bus { fare?: Fee; doors?: number; }',
    );
    writes(
      'Add the property',
      '<bean class="band.Bus" p:driver-ref="ann"/>',
      'export class Bus { fare?: Fee; driver?: Player; }',
    );
    writes(
      'Add the property',
      '<bean class="band.Van" p:load-ref="snare"/>',
      "import type { Drum } from './instruments.js';",
      'load?: Drum;',
    );
    writes(
      'Add the property',
      '<bean class="band.Van"><property name="stops"><list><value>Ely</value></list></property></bean>',
      'stops?: string[];',
    );

    it('for an editor class', async () => {
      const lines = await fix('beans.xml', inBeans('<bean class="band.Bus" p:fare="2.50"/>'), 'Create the editor');
      assert.deepEqual(lines.slice(0, 2), ['export class FeeEditor {', 'fromText(text: string): Fee {']);
    });

    it('but not into a library', async () => {
      const actions = await actionsFor(
        'beans.xml',
        inBeans('<bean class="com.interface21.RedirectView" p:zzzzzz="1"/>'),
      );
      assert.deepEqual(
        actions.map(({ title }) => title),
        ['Ignore unknown-property here'],
      );
    });
  });

  describe('add a missing key', () => {
    it('for a placeholder', async () => {
      const markup = '<bean class="band.Tour" p:star-ref="ann" p:city="${tour.city}"/>';
      assert.deepEqual(await fix('beans.xml', inBeans(markup), "Add 'tour.city' to stage.properties"), ['tour.city=']);
    });

    it('for a message', async () => {
      assert.deepEqual(
        await fix('pages/welcome.eta', "<%= message('farewell') %>", "Add 'farewell' to texts.properties"),
        ['farewell='],
      );
    });
  });

  describe('ignore a line', () => {
    beans('Ignore', '<bean class="band.Nope"/>', '<!-- beanlens-ignore unknown-class -->\n  <bean class="band.Nope"/>');
    player(
      'Ignore',
      '<property name="clefs">Tenor</property>',
      '<!-- beanlens-ignore invalid-value --><property name="clefs">Tenor</property>',
    );
    player(
      'Ignore',
      '<property name="soloist"><list/></property>',
      '<property name="soloist"><!-- beanlens-ignore type-mismatch --><list/></property>',
    );
    keys(
      'Ignore',
      'a.(class)=band.Drum\r\na.pitch=\\\r\n  x',
      'a.(class)=band.Drum\r\n# beanlens-ignore invalid-value\r\na.pitch=\\\r\n  x',
    );
  });
});
