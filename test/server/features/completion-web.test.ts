import { sharedEditor, typingIn } from '../../support/completion.js';
import { parseFixture } from '../../support/fixture.js';
import { SITE } from '../../support/orchestra.js';

describe('completion in a web application', () => {
  const editor = sharedEditor(SITE);
  const replacing = (file: string, text: string) =>
    typingIn(editor, file, parseFixture(SITE).files.get(file)?.replace(text, '…'));

  describe('of URL mappings', () => {
    const { offers, completes } = replacing('WEB-INF/site-servlet.xml', '/home.html=pages');
    offers('/a=‸', 'join pages');
    offers('/a = p‸', 'pages');
    offers('/a.‸', '', '.');
    offers('/‸', '', '/');
    offers('/a.ht‸=pages', '');
    offers('/a=\n      ‸', '', ' ');
    completes('/a=j‸oy\r', 'join', '/a=join‸\r');
  });

  describe('of handler methods', () => {
    const { offers } = replacing('WEB-INF/site-servlet.xml', '/home.html=home');
    offers('/a=‸', 'about home');
    offers('<props><prop key="/a">‸</prop></props>', 'about home');
    offers('<map><entry key="/a" value="h‸"/></map>', 'home');
  });

  describe("of a form's settings", () => {
    const { offers } = replacing('WEB-INF/site-servlet.xml', '<property name="successView">thanks</property>');
    offers('<property name="successView" value="‸"/>', 'form thanks welcome');
    offers('<property name="requiredFields">email, town.‸</property>', 'zip');
    offers('<property name="requiredFields" value="‸"/>', 'email town');
  });

  describe('of bundle names', () => {
    const { offers } = replacing('WEB-INF/site-servlet.xml', 'texts');
    offers('te‸', 'texts');
  });

  describe('in a locale file of views', () => {
    const { offers, completes } = typingIn(editor, 'WEB-INF/views_de.properties');
    offers('‸', 'form thanks welcome');
    offers('form.ur‸', 'url');
    offers('form.url=/pages/‸', '/pages/form.eta /pages/welcome.eta');
    completes('form.url=/p‸/form.eta', '/pages/', 'form.url=/pages/‸form.eta');
  });

  describe('in a translation', () => {
    const { offers, completes } = typingIn(editor, 'WEB-INF/texts_de.properties', 'greeting=Hallo\n…');
    offers('‸', 'taken taken.signup.email');
    offers('taken=‸', '');
    completes('taken‸', 'taken', 'taken=‸');
    completes('taken.s‸=Vergeben', 'taken.signup.email', 'taken.signup.email‸=Vergeben');
  });

  describe('in TypeScript', () => {
    const { offers, completes } = replacing('src/site/controllers.ts', "errors.rejectValue('email', 'taken');");
    offers("new ModelAndView('‸');", 'form thanks welcome');
    offers('new ModelAndView(`w‸`);', 'welcome');
    offers("errors.rejectValue('‸');", 'email town');
    offers("errors.rejectValue('town.‸', 'taken');", 'zip');
    offers("errors.reject('g‸');", 'greeting');
    offers("String('‸');", '');
    offers("new ModelAndView(''‸);", '');
    completes('new ModelAndView("t‸x");', 'thanks', 'new ModelAndView("thanks‸");');
    completes("new ModelAndView('th‸);", 'thanks', "new ModelAndView('thanks‸);");
  });

  describe('in a template', () => {
    const { offers, completes } = typingIn(editor, 'pages/form.eta', '<p>…</p>\n');
    offers("<%= bind('signup.‸') %>", 'email town');
    offers("<%= it.bind('signup.town.‸').value %>", 'zip');
    offers('<%= message("g‸") %>', 'greeting');
    offers("bind('signup.‸')", '');
    completes("<%= bind('‸') %>", 'signup', "<%= bind('signup.‸') %>");
    completes("<%= bind('s‸.email') %>", 'signup', "<%= bind('signup‸.email') %>");
    completes("<%= bind('signup.e‸ %>", 'email', "<%= bind('signup.email‸ %>");
    completes("<%= message('‸) %>", 'greeting', "<%= message('greeting‸) %>");
  });
});
