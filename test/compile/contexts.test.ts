import assert from 'node:assert/strict';
import { assertNoEscapeHatch, beans, createProject } from './project.js';

describe('a compiled servlet context', () => {
  it('takes its parent as a typed option, and has its views and messages by locale', () => {
    const project = createProject({
      'src/site/parts.ts': `
        import { ModelAndView, MultiActionController } from 'beanlens/runtime';
        export class Office { seats = 3; static open() { return new Office(); } desk() { return new Desk(); } }
        export class Desk { open = true; }
        export class Page { title = ''; url = ''; office?: Office; render() {} }
        export class Tickets extends MultiActionController {
          office?: Office;
          show() { return new ModelAndView('home'); }
          helper() { return 1; }
        }`,
      'web/WEB-INF/applicationContext.xml': beans(`
        <bean id="messageSource" class="com.interface21.context.support.ResourceBundleMessageSource" p:basename="messages"/>
        <bean id="office" class="site.Office" factory-method="open"/>
        <bean id="template" abstract="true" p:office-ref="office"/>`),
      'web/WEB-INF/site-servlet.xml': beans(`
        <bean id="tickets" class="site.Tickets" parent="template"/>
        <bean id="desk" factory-bean="office" factory-method="desk"/>
        <bean id="viewResolver" class="com.interface21.web.servlet.view.ResourceBundleViewResolver" p:defaultParentView="page"/>`),
      'web/WEB-INF/classes/messages.properties': 'hello=Hello, {0}',
      'web/WEB-INF/classes/messages_fr.properties': 'hello=Salut, {0}',
      'web/WEB-INF/classes/views.properties':
        'page.(class)=site.Page\npage.(abstract)=true\npage.title=Site\nhome.url=/home\nhome.office(ref)=office\nhelp.url=/help',
      'web/WEB-INF/classes/views_fr.properties': 'page.title=Le site\nhome.url=/accueil',
      'web/WEB-INF/classes/views_fr_CA.properties': 'help.url=/aide',
      'src/main.ts': `
        import assert from 'node:assert/strict';
        import { createContext as createRoot } from './root.generated.js';
        import { createContext } from './web/servlet.generated.js';
        import { Page } from './site/parts.js';
        const parent = await createRoot();
        const context = await createContext({ parent });
        assert.equal(context.getBean('tickets').office, parent.getBean('office'));
        assert.deepEqual([context.getBean('office').seats, context.getBean('desk').open], [3, true]);
        assert.deepEqual(context.getBeanNames(), ['tickets', 'desk', 'viewResolver']);
        assert.equal(context.getMessage('hello', ['Ann'], 'fr-CA'), 'Salut, Ann');
        assert.deepEqual(context.types.byName('site.Tickets')?.handlers?.filter((name) => name !== 'handleRequest'), ['show']);
        for (const locale of ['en', 'fr', 'fr-CA']) {
          const [home, help] = ['home', 'help'].map((name) => context.getViews('views', locale)?.getBean(name, Page));
          console.log(home?.title, home?.url, help?.url, home?.office?.seats);
        }
        // @ts-expect-error: the parent is required
        await assert.rejects(createContext({}), /no bean named 'office'/);`,
    });
    project.compile('web/WEB-INF/applicationContext.xml', 'src/root.generated.ts');
    project.compile('web/WEB-INF/site-servlet.xml', 'src/web/servlet.generated.ts');
    assertNoEscapeHatch(project.read('src/web/servlet.generated.ts'));
    assert.equal(project.run(), 'Site /home /help 3\nLe site /accueil /help 3\nLe site /accueil /aide 3');
  });

  it("reaches a parent's bean that one of its own hides", () => {
    const project = createProject({
      'src/m/parts.ts': 'export class Service { port = 1; } export class Wrapper { inner?: Service; }',
      'applicationContext.xml': beans('<bean id="service" class="m.Service"/>'),
      'x-servlet.xml': beans(
        '<bean id="service" class="m.Wrapper"><property name="inner"><ref parent="service"/></property></bean>',
      ),
      'src/main.ts': `
        import { createContext as createRoot } from './root.js';
        import { createContext } from './child.js';
        console.log((await createContext({ parent: await createRoot() })).getBean('service').inner?.port);`,
    });
    project.compile('applicationContext.xml', 'src/root.ts');
    project.compile('x-servlet.xml', 'src/child.ts');
    assert.equal(project.run(), '1');
  });
});

describe('several bean files', () => {
  const files = {
    'src/m/Part.ts': "export class Part { name = ''; next?: Part; }",
    'a.xml': beans('<bean id="a" class="m.Part" p:next-ref="b"/><bean id="same" class="m.Part" p:name="first"/>'),
    'b.beans.properties': 'b.(class)=m.Part\nb.next(ref)=same\nsame.(class)=m.Part\nsame.name=last',
    'src/main.ts': `
      import { createContext } from './beans.generated.js';
      console.log((await createContext()).getBean('a').next?.next?.name);`,
  };

  it('make one context, in which a later file overrides an earlier one', () => {
    const project = createProject(files);
    const { status, output } = project.beanlens(
      'compile',
      'a.xml',
      'b.beans.properties',
      '--out',
      'src/beans.generated.ts',
    );
    assert.equal(status, 0, output);
    assert.equal(project.run(), 'last');
  });

  it('must all be named, although the editor sees the beans of each from the others', () => {
    const { status, output } = createProject(files).beanlens('compile', 'a.xml', '--out', 'src/beans.generated.ts');
    assert.equal(status, 1);
    assert.match(output, /a\.xml:1:\d+[^]*'b'/);
  });
});
