import { expectMessages } from '../../support/beans.js';
import { expectInJava } from '../../support/java.js';

const SOURCES = 'src/main/java/shop';
const IMPORTS = `package shop;
import java.util.*;
import javax.annotation.Resource;
import javax.inject.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;`;

const java = (name: string, body: string) => `//- ${SOURCES}/${name}.java\n${IMPORTS}\n${body}\n`;
const context = (body: string, name = 'beans') => `//- src/main/resources/${name}.xml
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:context="http://www.springframework.org/schema/context">${body}</beans>\n`;
const referring = (...names: string[]) =>
  `<bean class="shop.Holder"><property name="all"><list>${names.map((name) => `<ref bean="${name}"/>`).join('')}</list></property></bean>`;
const HOLDER = java('Holder', 'public class Holder { public void setAll(List<Object> all) {} }');
const SCAN = '<context:component-scan base-package="shop"/>';
const missing = (name: string) => `«unknown-bean warning:${name}»`;

describe('components in Java', () => {
  it('take an exact generic type before an open one, and a factory bean itself', () => {
    expectInJava([
      java('Source', 'public interface Source<T> {}'),
      java('Text', '@Component public class Text implements Source<String> {}'),
      java('Open', '@Component public class Open<T> implements Source<T> {}'),
      java('Raw', '@Component public class Raw implements Source {}'),
      java('Tool', 'public interface Tool {}'),
      java('Saw', 'public class Saw implements Tool {}'),
      java('Nail', 'public class Nail {}'),
      java(
        'Forge',
        '@Component public class Forge implements org.springframework.beans.factory.FactoryBean<Tool> { public Tool getObject() { return null; } }',
      ),
      java(
        'Shop',
        `@Component public class Shop {
          @Autowired Source<String> source;
          @Autowired Source<Nail> «ambiguous-autowire warning:nails»;
          @Autowired Forge maker;
          @Autowired Saw «unverified-bean hint:saw»;
          @Autowired Nail ${missing('nail')};
          @Resource(type = Text.class) Source «unverified-bean hint:typed»;
        }`,
      ),
      context(SCAN),
    ]);
  });

  it("are found by Spring's stereotypes and the project's own, and by what those bring in", () => {
    expectInJava([
      HOLDER,
      java('Books', '@Repository public class Books { @Component static class Page {} @Component class Loose {} }'),
      java('Desk', '@Service public @interface Desk { String value() default ""; }'),
      java('Front', '@Desk("counter") public class Front {}'),
      java('Porter', '@Named(Porter.NAME + "Man") public class Porter { static final String NAME = "door"; }'),
      java('Vague', '@Component public abstract class Vague {}'),
      java(
        'Setup',
        `@Configuration @Import(far.Extra.class) @ImportResource("more.xml")
        @ComponentScan(value = "far", excludeFilters = @ComponentScan.Filter(type = FilterType.REGEX, pattern = ".*Old"))
        public class Setup { @Bean Holder spare() { return null; } @Bean({"first", "second"}) static Holder both() { return null; } }`,
      ),
      '//- src/main/java/far/Extra.java\npackage far;\npublic class Extra { @org.springframework.context.annotation.Bean Object extra() { return null; } }\n',
      '//- src/main/java/far/Depot.java\npackage far;\n@org.springframework.stereotype.Component public class Depot {}\n',
      '//- src/main/java/far/Old.java\npackage far;\n@org.springframework.stereotype.Component public class Old {}\n',
      '//- src/test/java/shop/Fake.java\npackage shop;\n@org.springframework.stereotype.Component public class Fake {}\n',
      context('<bean id="more" class="shop.Holder"/>', 'more'),
      context(
        SCAN +
          referring(
            'books',
            'books.Page',
            'counter',
            'doorMan',
            'spare',
            'second',
            'far.Extra',
            'extra',
            'depot',
            'more',
          ) +
          referring(...['front', 'vague', 'books.Loose', 'old', 'fake', 'both'].map(missing)),
      ),
    ]);
  });

  it('have their injection points checked, with warnings at most', () => {
    expectInJava([
      java('Gateway', 'public interface Gateway {}'),
      java('Clock', 'public interface Clock {}'),
      java('Fast', '@Qualifier public @interface Fast {}'),
      java('Card', '@Component @Fast public class Card implements Gateway {}'),
      java('Cash', '@Component @Qualifier("slow") public class Cash implements Gateway {}'),
      java(
        'Quiet',
        `@Component public class Quiet {
          @Autowired Gateway card;
          @Inject @Named("cash") Gateway named;
          @Autowired @Qualifier("slow") Gateway labelled;
          @Autowired @Fast Gateway «unverified-bean hint:custom»;
          @Autowired @Qualifier("listed") Defined byClass;
          @Autowired Quiet self;
          @Resource Gateway cash;
          @Resource(name = "java:comp/env/clock") Clock fromServer;
          @Autowired List<Gateway> all;
          @Autowired Optional<Clock> maybe;
          @Autowired(required = false) Clock perhaps;
          @Autowired org.springframework.context.ApplicationContext context;
          @Autowired static Clock never;
          @Value("0x1F") int size;
          Quiet(@Lazy Quiet2 other) {}
        }
        @Component class Quiet2 { Quiet2(Quiet other) {} }`,
      ),
      java(
        'Faulty',
        `@Component public class Faulty {
          @Autowired private Clock ${missing('clock')};
          @Inject Gateway «ambiguous-autowire warning:gateway»;
          @Resource(name = "${missing('crad')}") Gateway typo;
          @Autowired @Qualifier("«type-mismatch warning:quiet»") Gateway misfit;
          @Value("«invalid-value warning:two»") int size;
          @Autowired void setTime(Clock ${missing('time')}) {}
          Faulty() {}
          @Autowired Faulty(Clock ${missing('first')}) {}
        }`,
      ),
      java('Defined', `@Qualifier("listed") public class Defined { @Autowired Clock ${missing('clock')}; }`),
      context(`${SCAN}<bean class="shop.Defined"/>`),
    ]);
  });

  it('leave the context open while a jar is not read', () => {
    expectInJava([
      '//- pom.xml\n<project><dependencies><dependency><groupId>a</groupId><artifactId>b</artifactId><version>1</version></dependency></dependencies></project>\n',
      HOLDER,
      java('Clock', 'public interface Clock {}'),
      java('Ledger', '@Component public class Ledger { @Autowired Clock «unverified-bean hint:clock»; }'),
      context(SCAN + referring('ledger', missing('legder'), '«unverified-bean hint:elsewhere»')),
    ]);
  });

  it('bring in nothing more without annotation config', () => {
    const sources = [
      HOLDER,
      java('Extra', 'public class Extra {}'),
      java('Setup', '@Configuration @Import(Extra.class) public class Setup { @Bean Object spare() { return null; } }'),
    ];
    const bare = '<context:component-scan base-package="shop" annotation-config="false"/>';
    expectInJava([...sources, context(bare + referring('setup', missing('spare'), missing('shop.Extra')))]);
    const processor = 'org.springframework.context.annotation.ConfigurationClassPostProcessor';
    expectInJava([
      ...sources,
      context(`${bare}<bean class="«unchecked-class hint:${processor}»"/>${referring('spare')}`),
    ]);
  });

  it('get one hint in a file for all the points that are not checked', () => {
    const found = expectInJava([
      java(
        'Dao',
        `@Component public class Dao {
        @Autowired com.vendor.Pool «unverified-bean hint:pool»;
        @Autowired @com.vendor.Main Plain main;
        Dao(com.vendor.Cache cache) {}
      }`,
      ),
      java(
        'Plain',
        `@Component public class Plain {
        @Autowired org.springframework.core.env.Environment environment;
        @Resource(name = "java:comp/env/pool") com.vendor.Pool pool;
      }`,
      ),
      context(SCAN),
    ]);
    expectMessages(found, "Field 'pool' is not checked: its type, Pool, cannot be seen", 'Nor are 2 more points');
    expectMessages(found[0]?.related ?? [], '@Main may be a qualifier');
  });
});
