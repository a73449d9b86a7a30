import assert from 'node:assert/strict';
import { textsScoped } from './tokenize.js';

const REFERENCE = 'variable.other.constant.reference.beans';
const CLASS = 'entity.name.type.class.beans';
const PROPERTY = 'variable.other.property.beans';
const PLACEHOLDER = 'variable.other.placeholder.beans';

describe('the XML injection grammars', () => {
  const inBeans = (scope: string, body: string) => textsScoped('text.xml', scope, `<beans>\n${body}\n</beans>`);

  it('colours references in attributes', async () => {
    const body = `<bean id="x" parent="a" depends-on="b, c" p:pet-ref='d' factory-bean="e">
      <property name="p" ref="f"/><ref local="g"/><listener beanRef="h"/><a href="no" value="no"/></bean>`;
    assert.deepEqual(await inBeans(REFERENCE, body), ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h']);
  });

  it('colours the text of a beanRef property, on any line, and no other text', async () => {
    const body = `<property name="a" beanRef="true">cat</property>
      <property name="b" beanRef="true">
        dog
      </property>
      <property name="c" beanRef="false">no</property><property name="d">no</property>`;
    assert.deepEqual(await inBeans(REFERENCE, body), ['cat', 'dog']);
  });

  it('colours class names', async () => {
    const body = '<bean class="zoo.Pet$Young"/><bean class="./src/pet#Pet"></bean>';
    assert.deepEqual(await inBeans(CLASS, body), ['zoo.Pet$Young', './src/pet#Pet']);
  });

  it('colours each segment and key of a property path', async () => {
    const body = `<bean name="no"><property name="pets[0].byName['rex'].age"/></bean>`;
    assert.deepEqual(await inBeans(PROPERTY, body), ['pets', 'byName', 'age']);
    assert.deepEqual(await inBeans('constant.other.key', body), ['0', "'rex'"]);
  });

  it('colours placeholders in attributes, text, names and defaults', async () => {
    const body = '<bean class="${a}"><property name="p" value="${b:${c}} no"/><value>${d.e}</value><ref bean="x${f}"/>';
    assert.deepEqual(await inBeans(PLACEHOLDER, body), ['a', 'b', 'c', 'd.e', 'f']);
  });

  it('ends a half-typed placeholder with its attribute', async () => {
    assert.deepEqual(await inBeans(REFERENCE, '<a value="${db" ref="next"/>'), ['next']);
  });

  it('keeps the colours of tags and comments', async () => {
    const body = '<!-- <ref bean="no"/> ${no} -->\n<property beanRef="true">a</property>';
    assert.deepEqual(await inBeans('variable', body), ['a']);
    assert.deepEqual(await inBeans('entity.name.tag.localname', body), ['beans', 'property', 'property', 'beans']);
  });

  it('follows a prefixed root over several lines, and past a nested <beans>', async () => {
    const text = '<?xml version="1.0"?>\n<b:beans\n xmlns:b="x">\n<b:beans profile="p"></b:beans><b:ref bean="a"/>';
    assert.deepEqual(await textsScoped('text.xml', REFERENCE, text), ['a']);
  });

  it('leaves other XML files alone', async () => {
    const text = '<project><!-- <beans> --><beansprout ref="a" class="b">${version}</beansprout></project>';
    for (const scope of [REFERENCE, CLASS, PLACEHOLDER])
      assert.deepEqual(await textsScoped('text.xml', scope, text), []);
  });
});

describe('the properties injection grammar', () => {
  const inProperties = (scope: string, ...lines: string[]) => textsScoped('source.ini', scope, lines.join('\n'));

  it('colours classes in both dialects', async () => {
    const classes = await inProperties(CLASS, 'a.class=x.A', 'b.c.(class) = x.B', 'd.subclass=no', '# e.class=no');
    assert.deepEqual(classes, ['x.A', 'x.B']);
  });

  it('colours parents and both forms of reference', async () => {
    const lines = ['v.parent=a', 'v.(parent)=b', 'v.p(ref)=c', 'v.$0(ref)=d', 'v.q=*e', 'v.r=**no', 'v.s=*.txt'];
    assert.deepEqual(await inProperties(REFERENCE, ...lines), ['a', 'b', 'c', 'd', '*e']);
  });

  it('colours placeholders outside comments', async () => {
    const keys = await inProperties(PLACEHOLDER, 'v.url=${host}:${port:80}', 'v.class=${view}', '# ${no}');
    assert.deepEqual(keys, ['host', 'port', 'view']);
  });
});
