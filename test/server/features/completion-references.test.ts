import assert from 'node:assert/strict';
import { sharedEditor, typingIn } from '../../support/completion.js';

const FORGE = `
//- src/forge.ts
export class Anvil { horn?: Anvil }
export class Price { cents = 0 }
export class PriceEditor { fromText(text: string): Price { return new Price(); } }
export class Forge {
  anvil = new Anvil();
  heat = 0;
  price?: Price;
  spares: Anvil[] = [];
  tools?: { vice: Anvil };
  constructor(base?: Anvil) {}
}
//- beans.xml
<beans/>
`;

describe('completing a name whose value must be a bean', () => {
  const editor = sharedEditor(FORGE, {
    initialize: () => ({ initializationOptions: { triggerSuggestCommand: 'suggest' } }),
  });
  const { completes, ask } = typingIn(editor, 'beans.xml', '<beans><bean class="Forge">\n…\n</bean></beans>');

  completes('<property name="an‸"/>', 'anvil', '<property name="anvil" ref="‸"/>');
  completes("<property name='‸'/>", 'anvil', "<property name='anvil' ref='‸'/>");
  completes('<property name="‸" value=""/>', 'anvil', '<property name="anvil" ref="‸"/>');
  completes('<property name="an‸', 'anvil', '<property name="anvil" ref="‸"');
  completes('<property name="anvil.h‸"/>', 'horn', '<property name="anvil.horn" ref="‸"/>');
  completes(
    '<property name="tools"><map><entry key="‸"/></map></property>',
    'vice',
    '<property name="tools"><map><entry key="vice" value-ref="‸"/></map></property>',
  );
  completes('<property name="‸" ref="old"/>', 'anvil', '<property name="anvil‸" ref="old"/>');
  completes('<property name="‸"><null/></property>', 'anvil', '<property name="anvil‸"><null/></property>');
  for (const name of ['heat', 'price', 'spares', 'tools'])
    completes('<property name="‸"/>', name, `<property name="${name}‸"/>`);

  it('opens the next list', async () => {
    const { item } = await ask('<property name="‸"/>');
    assert.deepEqual([item('anvil').command?.command, item('heat').command], ['suggest', undefined]);
  });
});
