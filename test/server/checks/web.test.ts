import { beans, expectMessages } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';

const RUNTIME = 'com.interface21.web';
const CODE = `
//- src/club/all.ts
import { FormController, ModelAndView, MultiActionController } from 'beanlens/runtime';
import type { BeanName, Errors, MessageCode, ViewName } from 'beanlens/runtime';
export class Home { street = ''; }
export class Member { name = ''; home = new Home(); }
export class Join extends FormController<Member> {}
export class Pages extends MultiActionController {
  list() { return new ModelAndView('roll'); }
  lost() { return new ModelAndView('«unknown-view:rol»'); }
  away(id: string) { return id ? new ModelAndView('redirect:/') : new ModelAndView(\`by\${id}\`); }
  private hidden() { return new ModelAndView('roll'); }
}
export class Helper { extra() { return new ModelAndView('roll'); } }
export class Menu { views: ViewName[] = []; titles: Record<string, MessageCode> = {}; home?: BeanName<Home>; }
export function validate(errors: Errors<Member>) {
  errors.rejectValue('home.street', 'blank');
  errors.rejectValue('home.«unknown-property:stret»', '«unknown-message:blnak»');
}`;

describe('web names', () => {
  it('checks mappings, methods, views, templates, messages and forms', () => {
    const found = expectDiagnostics(
      CODE,
      beans(
        `
        <bean id="messageSource" class="com.interface21.context.support.ResourceBundleMessageSource" p:basename="words"/>
        <bean class="${RUNTIME}.ResourceBundleViewResolver" p:basename="screens" p:defaultParentView="page"/>
        <bean class="${RUNTIME}.InternalResourceViewResolver" p:prefix="/t/" p:suffix=".eta"/>
        <bean class="${RUNTIME}.UrlHandlerMapping"><property name="mappings">
          /a=pages
          /b=«unknown-bean:pagse»
          /c=«type-mismatch:home»
          «duplicate-key:/a»=join
        </property></bean>
        <bean class="${RUNTIME}.SimpleUrlHandlerMapping">
          <property name="mappings"><props><prop key="/d">join</prop><prop key="/e">«unknown-bean:jion»</prop></props></property>
        </bean>
        <bean id="home" class="club.Home"/>
        <bean id="pages" class="club.Pages" p:methodNameResolver-ref="methods"/>
        <bean id="methods" class="${RUNTIME}.PropertiesMethodNameResolver"><property name="mappings">
          /a=list
          /b=«unknown-method:lsit»
          /c=«unknown-method:hidden»
        </property></bean>
        <bean class="${RUNTIME}.MultiActionController">
          <property name="delegate"><bean class="club.Helper"/></property>
          <property name="methodNameResolver"><bean class="${RUNTIME}.PropertiesMethodNameResolver">
            <property name="mappings"><map><entry key="/x" value="extra"/><entry key="/y" value="«unknown-method:list»"/></map></property>
          </bean></property>
        </bean>
        <bean id="join" class="club.Join" p:commandClass="club.Member" p:commandName="member" p:formView="form"
              p:successView="«unknown-view:thnaks»"/>
        <bean class="club.Menu" p:views="roll, thanks, redirect:/x, «unknown-view:none»" p:titles="a=«unknown-message:nope»" p:home="home"/>
        <bean class="club.Menu" p:home="«type-mismatch:join»" p:views="\${VIEW}"/>`,
        'WEB-INF/club-servlet.xml',
      ),
      `
      //- WEB-INF/classes/screens.properties
      page.class=${RUNTIME}.InternalResourceView
      page.(abstract)=true
      roll.url=/t/thanks.eta
      roll.attributesCSV=title={Roll},«invalid-value:broken»
      gone.url=«unknown-resource:/t/gone.eta»
      //- WEB-INF/classes/words.properties
      blank.member.home.street=Say where
      hello=Hello {0}, you are number {1,number}
      bye=Bye {0}
      //- WEB-INF/classes/words_de.properties
      hello=Nummer {1}: {0}
      bye=«message-arguments:Tschüss»
      extra=Nur hier {0}
      //- t/thanks.eta
      <%= message('hello') %> <%= message('«unknown-message:helo»') %> message('only text')
      //- t/form.eta
      <%= bind('member.home.street').value %> <%= bind('member.«unknown-property:nmae»').value %>
      <%= bind('«unknown-property:membr».name').value %> <%= bind(\`member.\${field}\`).value %>`,
    );
    expectMessages(found, "Did you mean 'thanks'?", "Did you mean 'list'?", 'has the arguments none');
  });

  it("stays quiet where a resolver or message source is the user's own", () => {
    expectDiagnostics(
      `
      //- src/club/all.ts
      import type { MessageCode, ViewName } from 'beanlens/runtime';
      export class Finder { resolveViewName(name: string) { return undefined; } }
      export class Words { getMessage(code: string) { return code; } }
      export class Menu { view?: ViewName; title?: MessageCode; }`,
      beans(`<bean class="club.Finder"/> <bean id="messageSource" class="club.Words"/>
        <bean class="${RUNTIME}.InternalResourceViewResolver" p:prefix="/t/" p:suffix=".eta"/>
        <bean class="club.Menu" p:view="any" p:title="any"/>`),
    );
  });
});
