/** docs/tutorial.md, followed in a real VS Code. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { TUTORIAL, type TutorialStep } from '../../support/tutorial.js';
import { USER_ENVIRONMENT } from './clone.js';
import { launchVsCode, type LaunchOptions, type RunningVsCode } from './code-server.js';
import { eventually } from './eventually.js';
import { makeTemporaryFolder, removeFolder, writeFiles } from './folders.js';
import { run } from './processes.js';
import { applyQuickFix, beansView, editorShows, inputBox, moveTo, openFile, press, problemsAre } from './workbench.js';
import { runCommand, saveAll, showProblems, suggests, type } from './workbench.js';

/** Called at the moments that are worth a picture. */
export type Scene = (name: string) => Promise<void>;

export async function launchOnTutorial(options: Omit<LaunchOptions, 'folder'> = {}): Promise<RunningVsCode> {
  const home = makeTemporaryFolder();
  const folder = path.join(home, 'hotel');
  writeFiles(folder, TUTORIAL[0].files);
  const settings = { 'editor.tabSize': 2, 'terminal.integrated.gpuAcceleration': 'off', ...options.settings };
  return launchVsCode({ ...options, folder, settings }).finally(() => removeFolder(home));
}

/** A box that has just opened may not have the keyboard yet. */
const confirm = (box: Locator): Promise<void> =>
  eventually(async () => {
    if (await box.isVisible()) await box.locator('input').first().press('Enter', { timeout: 2000 });
    await box.waitFor({ state: 'hidden', timeout: 5000 });
  });

async function choose(page: Page, label: string): Promise<void> {
  await suggests(page, label);
  await page.locator('.suggest-widget.visible .label-name').getByText(label, { exact: true }).click();
}

/** One function for each step after the first. */
export function tutorialSteps(
  { page, workspace }: RunningVsCode,
  scene: Scene,
): ((step: TutorialStep) => Promise<void>)[] {
  const onDisk = (file: string) => readFileSync(path.join(workspace, file), 'utf8');
  const inTerminal = (line: string) => run('sh', ['-c', line], { cwd: workspace, env: USER_ENVIRONMENT });
  const beansAre = ({ files }: TutorialStep) =>
    eventually(async () => {
      await saveAll(page);
      assert.equal(onDisk('beans.xml'), files['beans.xml']);
    });

  async function addAsBean(step: TutorialStep, name: string) {
    await eventually(() => openFile(page, `src/${name}.ts`));
    await page.locator('.editor-instance .view-line', { hasText: 'export' }).getByText(name).click({ button: 'right' });
    await page.getByRole('menuitem', { name: step.says('Add as Bean') }).hover();
    await page.waitForTimeout(300); // A menu that has just opened ignores a click.
    await page.getByRole('menuitem', { name: 'Add as Bean' }).click();
    await editorShows(page, `class="${name}"`);
    await beansAre(step);
  }

  function printsOutput({ commands, output }: TutorialStep) {
    assert.equal(commands.map(inTerminal).join(''), output);
  }

  return [
    async (step) => {
      await runCommand(page, step.says('Beanlens: New Bean File'));
      await inputBox(page, 'New Bean File').waitFor();
      await scene('new-file');
      await confirm(inputBox(page, 'New Bean File'));
      await editorShows(page, '<beans>');
      await beansAre(step);
      assert.equal(await beansView(page).count(), 0);
    },
    (step) => addAsBean(step, 'Greeter'),
    async (step) => {
      await moveTo(page, '"Greeter">‸');
      await press(page, 'Enter', 'Tab');
      await type(page, step.says('<prop'));
      await choose(page, step.says('property'));
      await choose(page, step.says('tone'));
      await editorShows(page, 'name="tone" value=""');
      await moveTo(page, 'value="‸"');
      await press(page, 'Control+Space');
      await suggests(page, 'Welcome');
      await scene('complete');
      await choose(page, step.says('Welcome'));
      await beansAre(step);
    },
    async (step) => {
      writeFiles(workspace, { 'src/Reception.ts': step.files['src/Reception.ts'] });
      await addAsBean(step, 'Reception');
      await beansView(page).locator('.pane-header').click();
      await beansView(page).getByText('reception', { exact: true }).waitFor();
      await scene('add-bean');
    },
    async (step) => {
      await runCommand(page, step.says('Beanlens: Compile'));
      await inputBox(page, 'Compile beans.xml to').waitFor();
      await scene('compile');
      await confirm(inputBox(page, 'Compile beans.xml to'));
      await page
        .locator('.notification-toast')
        .getByRole('button', { name: step.says('Install') })
        .click();
      const line = `npm install ./${await eventually(() => archiveIn(workspace))}`;
      await page.locator('.terminal-wrapper').getByText(line.slice('npm install '.length)).first().waitFor();
      // This VS Code has no network, so the line is run outside it.
      inTerminal(`${line} --no-audit --no-fund --prefer-offline`);
      await runCommand(page, 'Terminal: Kill All Terminals');
      assert.equal(step.commands.map(inTerminal).join(''), `${step.says('src/beans.generated.ts')} is up to date.\n`);
    },
    async (step) => {
      writeFiles(workspace, step.files);
      printsOutput(step);
    },
    async (step) => {
      await showProblems(page);
      await openFile(page, 'beans.xml');
      await moveTo(page, 'Welcome‸');
      await press(page, 'Control+Backspace');
      await page.keyboard.insertText(step.says('Hello'));
      await saveAll(page);
      await problemsAre(page, ['stale-module']);
      await page.locator('.markers-panel').getByText('no longer matches').dblclick();
      await editorShows(page, 'Generated by Beanlens');
      await applyQuickFix(page, /Compile this module again/);
      await problemsAre(page, []);
      printsOutput(step);
    },
  ];
}

function archiveIn(folder: string): string {
  const archive = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  assert(archive, 'the package is not in the project');
  return archive;
}
