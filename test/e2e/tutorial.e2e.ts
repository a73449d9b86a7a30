import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { TUTORIAL } from '../support/tutorial.js';
import type { RunningVsCode } from './support/code-server.js';
import { eventually } from './support/eventually.js';
import { writeFiles } from './support/folders.js';
import { launchOnTutorial, tutorialSteps } from './support/tutorial-in-vscode.js';
import {
  beansView,
  editorShows,
  extensionPage,
  graphPage,
  inputBox,
  keepPictureOfFailure,
  moveTo,
  openFile,
} from './support/workbench.js';
import { press, runCommand, saveAll, suggests, turnOn, type } from './support/workbench.js';

describe('a new user in a real VS Code', function () {
  this.bail(true);
  let vscode: RunningVsCode;

  before(async function () {
    this.timeout('15m'); // The first run installs VS Code.
    vscode = await launchOnTutorial();
  });
  afterEach(function () {
    return keepPictureOfFailure(vscode.page, this.currentTest);
  });
  after(() => vscode?.close());

  for (const [index, step] of TUTORIAL.slice(1).entries())
    it(`follows the tutorial: ${step.title}`, () => tutorialSteps(vscode, async () => {})[index](step));

  it('compiles on save, once that is turned on', async () => {
    const { page, workspace } = vscode;
    const onDisk = (file: string) => readFileSync(path.join(workspace, file), 'utf8');
    await turnOn(page, 'beanlens.compile.onSave');
    await openFile(page, 'beans.xml');
    await moveTo(page, 'id="reception‸"');
    await type(page, 'Desk');
    await editorShows(page, 'id="receptionDesk"');
    // Nothing shows when a setting has reached the extension, and an earlier save rightly compiles nothing.
    await eventually(async () => {
      await press(page, 'Control+s');
      assert.match(onDisk('src/beans.generated.ts'), /receptionDesk/);
    });
  });

  it('is offered <beans> in an empty file, which New Bean File leaves alone', async () => {
    const { page, workspace } = vscode;
    writeFiles(workspace, { 'empty.xml': '' });
    await eventually(() => openFile(page, 'empty.xml'));
    await type(page, '<');
    await suggests(page, 'beans');
    await press(page, 'Enter');
    await editorShows(page, '</beans>');
    await saveAll(page);
    await runCommand(page, 'Beanlens: New Bean File');
    await inputBox(page, 'New Bean File').locator('input').first().fill('empty.xml');
    await page.locator('.quick-input-widget').getByText('never overwritten').waitFor();
    await press(page, 'Escape');
  });

  it('goes from the Beans view to a problem, and from the status item to an unchecked bean', async () => {
    const { page, workspace } = vscode;
    writeFiles(workspace, {
      'more.xml': '<beans>\n<bean id="lost" parent="nobody"/>\n<bean id="vague" class="vague"/>\n</beans>',
      'src/vague.ts': 'export const vague = (): any => 1;',
    });
    // Folding the files makes room for all the rows.
    await page.locator('.sidebar .pane-header').first().click();
    await beansView(page)
      .locator('.monaco-list-row', { hasText: /lost.*1 error/ })
      .click();
    await page.locator('.statusbar').getByText('Ln 2, Col 11').waitFor();
    await eventually(async () => {
      await page.locator('[id="status.languageStatus"]').click();
      await page.getByText('2 of 3 beans had their class checked').waitFor({ timeout: 3000 });
    });
    await page.getByText('Show the others').click();
    await page.locator('.quick-input-list').getByText('vague', { exact: true }).click();
    await page.locator('.statusbar').getByText('Ln 3,').waitFor();
  });

  it('gets a graph that is wider than its panel all in view', async () => {
    const { page, workspace } = vscode;
    const chain = Array.from({ length: 12 }, (_, n) => `<bean id="b${n}" abstract="true" parent="b${n + 1}"/>`);
    writeFiles(workspace, { 'chain.xml': `<beans>${chain.join('\n')}</beans>` });
    await eventually(() => openFile(page, 'chain.xml'));
    await runCommand(page, 'Beanlens: Show Bean Graph');
    await graphPage(page).locator('.bean.missing').waitFor();
    await eventually(async () => {
      const overflow = await graphPage(page)
        .locator('#viewport')
        .evaluate((area) => [area.scrollWidth - area.clientWidth, area.scrollHeight - area.clientHeight]);
      assert.deepEqual(overflow, [0, 0]);
    });
    await runCommand(page, 'View: Close All Editors');
  });

  it('sees the pictures of the walkthrough and of the page, with no network', async () => {
    const { page } = vscode;
    await runCommand(page, 'Beanlens: Get Started');
    const picture = page.locator('.getting-started-media img');
    await eventually(async () => assert(await picture.evaluate((image: HTMLImageElement) => image.naturalWidth > 0)));
    await (await extensionPage(page)).locator('pre', { hasText: '▶ currency' }).waitFor();
  });
});
