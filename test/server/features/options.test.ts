import assert from 'node:assert/strict';
import type { Hover } from 'vscode-languageserver/node';
import { sharedEditor, typingIn } from '../../support/completion.js';
import { NAMESPACES } from '../../support/orchestra.js';
import { askAt } from '../../support/places.js';

const SOURCES = `
//- src/sources.ts
export class Dial { turn() {} }
export function open(options: { type: 'file'; path: string } | { type: 'net'; port: number } | { type: 'pipe' }) { return new Dial(); }
export function tune(band: 'am'): Dial;
export function tune(band: 'fm', stereo?: boolean): Dial;
export function tune(): Dial { return new Dial(); }
export function link(options: { via: 'air'; band?: string }): Dial;
export function link(options: { via: 'wire'; gauge?: number }): Dial;
export function link() { return new Dial(); }
export function log(options: { level?: 'info' | 'warn' | (string & {}); dial?: Dial }) { return new Dial(); }
//- quiet.xml
<beans ${NAMESPACES}><bean class="log" c:level="warn"/></beans>
//- beans.xml
<beans/>
`;

describe('options by name', () => {
  const editor = sharedEditor(SOURCES);
  const { offers, completes, ask } = typingIn(editor, 'beans.xml', `<beans ${NAMESPACES}>…</beans>`);
  const log = (markup: string) => `<bean class="log">${markup}</bean>`;

  offers('<bean class="log" c:level="‸"/>', 'info warn');
  completes(log('<constructor-arg name="d‸"/>'), 'dial', log('<constructor-arg name="dial" ref="‸"/>'));

  for (const [typed, words] of [
    ['<bean class="open" c:type="‸"/>', 'file net pipe'],
    ['<bean class="open"><constructor-arg name="type" value="‸"/></bean>', 'file net pipe'],
    ['<bean class="tune" c:band="‸"/>', 'am fm'],
  ] as const)
    it(`${typed} offers the words of every form`, async () =>
      assert.equal((await ask(typed)).labels.toSorted().join(' '), words));

  const inMap = (callee: string, entries: string) =>
    `<bean class="${callee}"><constructor-arg><map>${entries}<entry key="‸" value="1"/></map></constructor-arg></bean>`;
  offers('<bean class="open" c:type="net"><constructor-arg name="p‸"/></bean>', 'port');
  offers('<bean class="open" c:type="nte"><constructor-arg name="p‸"/></bean>', 'path port');
  offers('<bean class="link" c:via="wire"><constructor-arg name="‸"/></bean>', 'options gauge');
  offers(inMap('open', '<entry key="type" value="net"/>'), 'port');
  offers(inMap('link', '<entry key="via" value="wire"/>'), 'gauge');

  it('are called options in a hover', async () => {
    const { contents } = await askAt<Hover>(editor(), 'hover', 'c:«level»');
    assert.match(JSON.stringify(contents), /\(option\) level\?: /);
  });
});
