import assert from 'node:assert/strict';
import { beans, expectMessages } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';

const SOURCE = beans(
  '<bean id="messageSource" class="org.springframework.context.support.ResourceBundleMessageSource" p:basename="messages"/>',
);

describe('messages', () => {
  it('are flagged where they cannot be formatted, with the spelling that would work', () => {
    const found = expectDiagnostics(
      SOURCE,
      `
      //- messages.properties
      open=The order «invalid-message:{0 »is late
      date=Due on «invalid-message:{0,date,yyyy-MM-dd}»
      price=«invalid-message:{0,number,#,##0.00}» or «invalid-message:{1,number,currency}»
      style=«invalid-message:{0,date,shrot}»
      type={0,«invalid-message:Number»}
      named={0} and «invalid-message:{name}»
      empty=Hello «invalid-message:{}»
      limits=«invalid-message:{0,choice,2#many|1#one}»
      branch={0,choice,0#none|«invalid-message:some»}
      inner={0,choice,0#none|1#«invalid-message:{1,time,HH:mm}»}
      plural=«invalid-message:{0,plural,ones {x} other {y}}»
      unit=«invalid-message:{0,number,::unit/sack}»`,
    );
    const meant = [
      '{0,date,::yyyyMMdd}',
      '{0,number,::.00}',
      '{1,number,::currency/EUR}',
      '{0,date,short}',
      'number',
      '{1}',
      '{1,time,::HHmm}',
    ];
    expectMessages(found, ...meant.map((text) => `Did you mean '${text}'?`), 'must ascend');
  });

  it('are flagged once where an apostrophe swallows an argument', () => {
    const found = expectDiagnostics(
      SOURCE,
      `
      //- messages.properties
      order=The order {0}
      file=No file «message-arguments:'{0}'» here
      sacks={0,choice,0#none|0<{0} for {1}}
      //- messages_fr.properties
      order=Commande d«message-arguments:'{0}»
      file=Pas de fichier {0}
      sacks=«message-arguments:{0,choice,0#aucun|0<{0}}»`,
    );
    expectMessages(found, "Did you mean '''{0}'''?", 'has the arguments {0}, but the base message has {0} {1}');
    assert.equal(found.length, 3);
  });

  it('stay quiet where they work', () => {
    expectDiagnostics(
      SOURCE,
      `
      //- messages.properties
      a={0, plural, =0 {none} one {1} other {#}} {1, select, x {y} other {z}}
      b={0,choice,0#it's none|1#one|1<{0,number,integer}} {1,date,::yMMMd} {2,number,::currency/GBP}
      c=It's {0}'s, ''{1}'', and '{'2'}' or '{0}'
      json={"a": [1]} and \${home} and { open
      //- messages_fr.properties
      a={1} {0}
      b={2} l'un {1} {0}`,
    );
  });

  it("may use the JVM's patterns in a Java project", () => {
    expectDiagnostics(
      SOURCE.replace(/[\w.]+MessageSource/, '«unchecked-class:$&»'),
      `
      //- pom.xml
      <project/>
      //- messages.properties
      a={0,date,yyyy-MM-dd} {1,number,currency} {min}
      b=The order «invalid-message:{0»`,
    );
  });
});
