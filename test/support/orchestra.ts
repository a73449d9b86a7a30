/** A project with one of everything that the editor features know. */
export const NAMESPACES = ['p', 'c', 'util', 'context']
  .map((prefix) => `xmlns:${prefix}="http://www.springframework.org/schema/${prefix}"`)
  .join(' ');

export const ORCHESTRA = `
//- src/band/instruments.ts
export enum Clef { Alto, Bass, Treble }
export interface Playable { play(): void }
export abstract class Instrument implements Playable {
  /** Hertz of the \`A\` above middle C. */
  pitch = 440;
  play(): void {}
}
/** Four strings and a bow. */
export class Violin extends Instrument {
  clef = Clef.Treble;
  muted = false;
}
export class Drum extends Instrument {}
//- src/band/Player.ts
import type { Clef, Instrument } from './instruments.js';
export class Seat { row = 0; side: 'left' | 'far right' = 'left'; }
export class Player {
  instrument?: Instrument;
  spares: Instrument[] = [];
  clefs: Clef[] = [];
  readonly seat = new Seat();
  readonly id: number = 1;
  private fee = 0;
  setSoloist(soloist: boolean): void {}
  tune(): void {}
  rest(bars: number): void {}
}
//- src/band/Hall.ts
import type { Instrument } from './instruments.js';
import type { Player } from './Player.js';
export class Hall {
  options?: { echo: boolean; lights?: number };
  byDesk = new Map<string, Player>();
  kind?: new () => Instrument;
  constructor(seats: number, leader: Player, heated?: boolean) {}
}
export class Tuner {
  private constructor() {}
  static shared(): Tuner { return new Tuner(); }
}
//- stage.properties
stage.rows=12
stage.name=Main
//- stock.xml
<beans ${NAMESPACES}>
  <context:property-placeholder location="stage.properties"/>
  <bean id="fiddle" class="band.Violin"/>
  <bean id="snare" class="band.Drum"/>
  <bean id="ann" class="band.Player"/>
  <bean id="tuned" abstract="true"/>
</beans>
`;

export const SITE = `
//- src/site/Signup.ts
export class Town { zip = ''; }
export class Signup { email = ''; town = new Town(); }
//- src/site/controllers.ts
import { FormController, ModelAndView, MultiActionController, type Errors } from 'beanlens/runtime';
import type { Signup } from './Signup.js';
export class Pages extends MultiActionController {
  home(): ModelAndView { return new ModelAndView('welcome'); }
  about(): ModelAndView { return new ModelAndView('thanks'); }
}
export class Join extends FormController<Signup> {}
export function validate(errors: Errors<Signup>): void {
  errors.rejectValue('email', 'taken');
}
//- WEB-INF/site-servlet.xml
<beans>
  <bean id="messageSource" class="com.interface21.context.support.ResourceBundleMessageSource">
    <property name="basename">texts</property>
  </bean>
  <bean id="views" class="com.interface21.web.servlet.view.ResourceBundleViewResolver">
    <property name="basename">views</property>
  </bean>
  <bean id="urls" class="com.interface21.web.servlet.handler.UrlHandlerMapping">
    <property name="mappings">
      /home.html=pages
      /join.html=join
    </property>
  </bean>
  <bean id="pages" class="site.Pages">
    <property name="methodNameResolver" ref="methods"/>
  </bean>
  <bean id="methods" class="com.interface21.web.servlet.mvc.multiaction.PropertiesMethodNameResolver">
    <property name="mappings">/home.html=home</property>
  </bean>
  <bean id="join" class="site.Join">
    <property name="commandClass">site.Signup</property>
    <property name="commandName">signup</property>
    <property name="formView">form</property>
    <property name="successView">thanks</property>
  </bean>
</beans>
//- WEB-INF/views.properties
welcome.class=com.interface21.web.servlet.view.InternalResourceView
welcome.url=/pages/welcome.eta
form.parent=welcome
form.url=/pages/form.eta
thanks.parent=welcome
//- WEB-INF/views_de.properties
thanks.url=/pages/welcome.eta
//- WEB-INF/texts.properties
greeting=Hello
taken=In use
taken.signup.email=That address is in use
//- WEB-INF/texts_de.properties
greeting=Hallo
//- pages/welcome.eta
<h1><%= message('greeting') %></h1>
//- pages/form.eta
<%= bind('signup.email').value %> <%= bind('signup.town.zip').value %>
`;

export const JAVA = `
//- no defaults
//- pom.xml
<project/>
//- src/main/resources/db.properties
db.url=jdbc:h2:mem
//- src/main/resources/data.xml
<beans ${NAMESPACES}>
  <context:property-placeholder location="classpath:db.properties"/>
  <bean id="pool" class="org.example.Pool" p:url="\${db.url}"/>
  <bean id="orders" class="org.example.Orders"><property name="pool" ref="pool"/></bean>
</beans>
`;

/** Uses `ORCHESTRA` in every way, without a fault. */
export const CONCERT = `
//- src/band/Score.ts
export class Tempo { constructor(readonly beats: number) {} }
export class TempoEditor { fromText(text: string): Tempo { return new Tempo(Number(text)); } }
export class Score {
  /** See [this](command:quit), <b>now</b> ![x](http://example.test/x.png) */
  tempo?: Tempo;
  /** @deprecated Use tempo. */
  speed = 0;
  constructor(public title: string) {}
}
//- stage.properties
stage.rows=12
stage.name=Main
stage.title=\${stage.name} hall
//- concert.xml
<beans ${NAMESPACES}>
  <import resource="stock.xml"/>
  <bean id="lead" name="first,boss" class="band.Player" init-method="tune" depends-on="snare, fiddle">
    <description>Sits at the *front*.</description>
    <property name="instrument" beanRef="true">fiddle</property>
    <property name="spares"><list><ref bean="fiddle"/><bean class="band.Drum" p:pitch="1"/></list></property>
    <property name="seat.row" value="\${stage.rows}"/>
    <property name="clefs">Alto, Bass</property>
    <property name="soloist" value="yes"/>
  </bean>
  <alias name="fiddle" alias="strad"/>
  <bean id="second" parent="lead" scope="prototype" p:instrument-ref="strad"/>
  <bean id="hall" class="./src/band/Hall#Hall" c:leader-ref="boss">
    <constructor-arg value="300"/>
  </bean>
  <bean id="tuner" class="band.Tuner" factory-method="shared"/>
  <bean id="waltz" class="band.Score" c:title="\${stage.name}" p:tempo="90"/>
  <bean id="march" class="band.Score" c:_0="March" p:speed="1" p:title="Quick"/>
  <util:property-path id="tuning" path="fiddle.pitch"/>
  <util:constant id="high" static-field="band.Clef.Treble"/>
</beans>
//- extras.beans.properties
guest.(class)=band.Player
guest.instrument(ref)=fiddle
guest.soloist=false
viola.parent=fiddle
viola.pitch=415
`;
