import assert from 'node:assert/strict';
import type { Location, MarkupContent, WorkspaceEdit } from 'vscode-languageserver/node';
import { sharedEditor, typingIn } from '../../support/completion.js';
import { askAt, assertPlaces, discardEdits, linesChangedBy } from '../../support/places.js';

const HEAD = `<beans xmlns:p="http://www.springframework.org/schema/p" xmlns:context="http://www.springframework.org/schema/context">
<bean id="stone" class="a.Stone"/>
<bean id="old-stone" class="a.Stone"/>`;

const USES = `
<bean class="a.Stone" p:label="#{1 &lt; 2 ? stone.label : @'old-stone'.turn(stone.weight)}"/>
</beans>`;

const TYPESCRIPT = `
//- src/a/Stone.ts
export class Stone {
  static readonly LIMIT = 3;
  label = '';
  next?: Stone;
  private hidden = 0;
  /** In grams. */
  getWeight(): number { return 0; }
  turn(times: number): string { return ''; }
}
//- over.properties
stone.label=x
//- beans.xml
${HEAD}<context:property-override location="over.properties"/>${USES}`;

const JAVA = `//- no defaults
//- pom.xml
<project/>
//- src/main/java/a/Stone.java
package a;
public class Stone {
  public static final int LIMIT = 3;
  public Stone next;
  private int hidden;
  public String getLabel() { return ""; }
  public void setLabel(String label) {}
  /** In grams. */
  public int getWeight() { return 0; }
  public String turn(int times) { return ""; }
}
//- over.properties
stone.label=x
//- beans.xml
${HEAD}<context:property-override location="over.properties"/>${USES}`;

for (const [language, fixture, methods] of [
  ['TypeScript', TYPESCRIPT, 'getWeight turn'],
  ['Java', JAVA, 'getLabel getWeight setLabel turn'],
] as const) {
  describe(`names in expressions and overrides, in ${language}`, () => {
    const editor = sharedEditor(fixture);
    afterEach(() => discardEdits(editor()));

    describe('are completed in a value', () => {
      const frame = `${HEAD}<bean class="a.Stone" p:label="…"/></beans>`;
      const { offers, completes } = typingIn(editor, 'beans.xml', frame);
      offers('#{‸}', 'old-stone stone systemEnvironment systemProperties');
      offers('#{1 + @‸', 'old-stone stone');
      offers('#{stone.‸}', `label next weight ${methods}`);
      offers('a #{stone.turn(stone.next?.we‸', 'weight getWeight');
      offers('#{T(a.Stone).L‸}', 'LIMIT');
      completes('#{ol‸}', 'old-stone', "#{@'old-stone'‸}");
      completes("#{@'ol‸'}", 'old-stone', "#{@'old-stone‸'}");
      completes('#{stone.t‸}', 'turn', '#{stone.turn(‸)}');
      completes('#{stone.t‸x(1)}', 'turn', '#{stone.turn‸(1)}');
      completes('#{2 * ‸ * 1}', 'stone', '#{2 * stone‸ * 1}');
    });

    describe('are completed in a key', () => {
      const { offers, completes } = typingIn(editor, 'over.properties');
      offers('‸', 'old-stone stone');
      completes('st‸', 'stone', 'stone.‸');
      completes('stone.la‸', 'label', 'stone.label=‸');
    });

    it('are described, and lead to their declarations', async () => {
      const hover = await askAt<{ contents: MarkupContent }>(editor(), 'hover', 'stone.w«eight»');
      assert.match(hover.contents.value, /weight[^]*In grams/);
      assertPlaces(editor(), await askAt<Location[]>(editor(), 'definition', "'.t«urn»"), [' «turn»(']);
      const references = await askAt<Location[]>(editor(), 'references', 'id="«stone»"', { context: {} });
      assertPlaces(editor(), references, ['? «stone».label', '(«stone».weight', '«stone».label=']);
    });

    it('are found from the source', async () => {
      const references = await askAt<Location[]>(editor(), 'references', ' «getWeight»(', { context: {} });
      assertPlaces(editor(), references, ['stone.«weight»']);
    });

    it('follow the rename of a getter or bean', async () => {
      const rename = (quote: string, newName: string) => askAt<WorkspaceEdit>(editor(), 'rename', quote, { newName });
      assert.match(linesChangedBy(editor(), await rename(' «getWeight»(', 'getMass')).join(), /\(stone\.mass\)/);
      discardEdits(editor());
      await assert.rejects(rename('id="«stone»"', 'new-stone'), /expression/);
      await assert.rejects(rename('id="«stone»"', 'div'), /expression/);
      assert.match(linesChangedBy(editor(), await rename('id="«old-stone»"', 'a-b')).join(), /@'a-b'\.turn/);
      const lines = linesChangedBy(editor(), await rename('id="«stone»"', 'rock')).join('\n');
      assert.match(lines, /^rock\.label=x[^]*\? rock\.label : .*\(rock\.weight\)/);
    });
  });
}
