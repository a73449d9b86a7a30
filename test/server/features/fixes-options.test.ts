import assert from 'node:assert/strict';
import type { CodeAction } from 'vscode-languageserver/node';
import { sharedEditor } from '../../support/completion.js';
import { NAMESPACES } from '../../support/orchestra.js';
import { allShown, askAbout } from '../../support/places.js';

const STORE = `
//- src/store.ts
export class Clock { tick() {} }
export interface Options { host: string; clock: Clock; tls: { cert: string }; port?: number }
export class Db { constructor(options: Options) {} }
export class Cache { limits?: { size: string; age: string }; labels: Record<string, Clock> = {}; constructor(name?: string) {} }
export function queue({ topic, group }: { topic: string; group: string }) { return { topic, group }; }
export class Wall { constructor(clocks: Clock[]) {} }
export function log({ level }: { level?: string }) { return { level }; }
//- beans.xml
<beans/>
//- clock.xml
<beans><bean id="clock" class="Clock"/></beans>
`;

describe('fixes for options and maps', () => {
  const editor = sharedEditor(STORE);
  const framed = (markup: string) => `<beans ${NAMESPACES}>\n${markup}\n</beans>`;
  const squeezed = (text: string) => text.replace(/\n\s*/g, '');

  /** The fix must leave the file clean. */
  async function fix(markup: string, title: string) {
    editor().type('beans.xml', framed(markup));
    await editor().settled();
    const diagnostics = editor().published.get(editor().uriOf('beans.xml')) ?? [];
    assert.equal(diagnostics.length, 1, JSON.stringify(diagnostics));
    const params = { range: diagnostics[0]?.range, context: { diagnostics } };
    const actions = await askAbout<CodeAction[]>(editor(), 'codeAction', 'beans.xml', params);
    const action = actions.find((one) => one.title.startsWith(title));
    assert.ok(action?.edit, actions.map((one) => one.title).join('\n'));
    editor().apply(action.edit);
    assert.deepEqual(await allShown(editor()), []);
    return editor().textOf('beans.xml');
  }
  const fixes = (markup: string, title: string, result: string) =>
    it(`${title} in ${markup}`, async () => assert.equal(squeezed(await fix(markup, title)), squeezed(framed(result))));

  const TLS = '<map><entry key="cert" value=""/></map>';
  const LIMITS = '<map><entry key="size" value="1"/><entry key="age" value=""/></map>';
  const cache = (markup: string) => `<bean class="Cache">${markup}</bean>`;

  fixes(
    '<bean class="Db"><constructor-arg><map><entry key="host" value="h"/></map></constructor-arg></bean>',
    'Add the missing keys',
    `<bean class="Db"><constructor-arg><map><entry key="host" value="h"/><entry key="clock" value-ref="clock"/><entry key="tls">${TLS}</entry></map></constructor-arg></bean>`,
  );
  fixes(
    cache('<property name="limits"><props><prop key="size">1</prop></props></property>'),
    'Add the missing key',
    cache('<property name="limits"><props><prop key="size">1</prop><prop key="age"></prop></props></property>'),
  );
  fixes(
    `<util:map id="few"><entry key="size" value="1"/></util:map>${cache('<property name="limits" ref="few"/>')}`,
    'Add the missing key',
    `<util:map id="few"><entry key="size" value="1"/><entry key="age" value=""/></util:map>${cache('<property name="limits" ref="few"/>')}`,
  );
  fixes(
    '<bean class="Db"/>',
    "Add the missing arguments 'host', 'clock', 'tls'",
    `<bean class="Db"><constructor-arg name="host" value=""/><constructor-arg name="clock" ref="clock"/><constructor-arg name="tls">${TLS}</constructor-arg></bean>`,
  );
  fixes(
    '<bean class="queue" c:topic="t"/>',
    'Add the missing argument',
    '<bean class="queue" c:topic="t" c:group=""/>',
  );
  fixes(
    '<bean class="log"/>',
    'Add the missing argument',
    '<bean class="log"><constructor-arg index="0"><map/></constructor-arg></bean>',
  );
  fixes(
    '<bean class="Wall"/>',
    'Add the missing argument',
    '<bean class="Wall"><constructor-arg name="clocks"><list><ref bean="clock"/></list></constructor-arg></bean>',
  );
  for (const written of [
    cache('<property name="limits" value="1"/>'),
    cache('<property name="limits"><value>size = 1</value></property>'),
    cache('<property name="limits">size=1</property>'),
    '<bean class="Cache" p:limits="size=1"/>',
  ])
    fixes(written, 'Write a <map>', cache(`<property name="limits">${LIMITS}</property>`));

  it('indents what it nests', async () => {
    const text = await fix('<bean class="Cache">\n  <property name="limits" value="1"/>\n</bean>', 'Write a <map>');
    assert.match(text, /\n {4}<map>\n {6}<entry key="size" value="1"\/>\n[^]*\n {4}<\/map>\n {2}<\/property>/);
  });
});
