// `npm run screenshots [-- faulty java walkthrough]`: retakes the pictures of the docs and the walkthrough, in VS Code.
import type { Page } from 'playwright-core';
import { fromRoot } from '../../scripts/lib/project.js';
import { TUTORIAL } from '../support/tutorial.js';
import { launchVsCode } from './support/code-server.js';
import { launchOnTutorial, tutorialSteps } from './support/tutorial-in-vscode.js';
import {
  graphPage,
  moveTo,
  openFile,
  press,
  problemsAre,
  runCommand,
  showProblems,
  suggests,
  type,
} from './support/workbench.js';

async function take(page: Page, name: string, folder = 'docs/images'): Promise<void> {
  await page.waitForTimeout(1500); // Lenses and colours settle after the rest.
  await page.screenshot({ path: fromRoot(folder, `${name}.png`) });
}

async function hover(page: Page): Promise<void> {
  await moveTo(page, 'name="po‸rt"');
  await runCommand(page, 'Show or Focus Hover');
  await page.locator('.monaco-hover').getByText('The TCP port of the server.').waitFor();
  await take(page, 'hover');
}

async function completion(page: Page): Promise<void> {
  await moveTo(page, 'ref="database"/>‸');
  await press(page, 'Enter');
  await page.keyboard.insertText('<property name= value=""/>');
  await press(page, 'Escape');
  await moveTo(page, 'name=‸ value');
  await type(page, '"');
  await suggests(page, 'currency');
  await press(page, 'Control+Space');
  await page.locator('.suggest-details').getByText('The currency of all prices.').waitFor();
  await take(page, 'completion');
  await runCommand(page, 'File: Revert File');
}

async function graph(page: Page): Promise<void> {
  await runCommand(page, 'View: Toggle Panel Visibility');
  await runCommand(page, 'Beanlens: Show Bean Graph');
  await graphPage(page).locator('.bean.missing').waitFor();
  await page.mouse.move(0, 0);
  await take(page, 'graph');
}

async function javaCompletion(page: Page): Promise<void> {
  await moveTo(page, 'ref="mailer"/>‸');
  await press(page, 'Enter');
  await page.keyboard.insertText('<property name= value=""/>');
  await press(page, 'Escape');
  await moveTo(page, 'name=‸ value');
  await type(page, '"');
  await suggests(page, 'countries');
  await press(page, 'Control+Space');
  await page.locator('.suggest-details').getByText('Where orders are shipped to.').waitFor();
  await take(page, 'java');
}

const PLAIN = {
  'breadcrumbs.enabled': false,
  'editor.hover.above': false,
  'editor.scrollBeyondLastLine': false,
  'editor.stickyScroll.enabled': false,
  'window.commandCenter': false,
  'workbench.activityBar.location': 'hidden',
};

async function takeForWalkthrough(): Promise<void> {
  const vscode = await launchOnTutorial({
    viewport: { width: 760, height: 520 },
    pixelRatio: 1.5,
    settings: {
      ...PLAIN,
      'editor.lightbulb.enabled': 'off',
      'window.autoDetectColorScheme': true,
      'window.title': '${rootName}',
      'workbench.preferredDarkColorTheme': 'Dark Modern',
      'workbench.preferredLightColorTheme': 'Light Modern',
    },
  });
  const { page } = vscode;
  async function scene(name: string): Promise<void> {
    await page.mouse.move(0, 0);
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme });
      await page.locator(`.monaco-workbench.${colorScheme === 'dark' ? 'vs-dark' : 'vs'}`).waitFor();
      await take(page, `${name}-${colorScheme}`, 'client/walkthrough');
    }
  }
  try {
    const steps = tutorialSteps(vscode, scene);
    for (const [index, step] of TUTORIAL.slice(1, -1).entries()) await steps[index](step);
    await openFile(page, 'src/main.ts');
    await scene('run');
  } finally {
    await vscode.close();
  }
}

const EXAMPLES = {
  faulty: { faults: ['unknown-bean'], scenes: [hover, completion, graph] },
  java: { faults: ['unknown-class', 'unknown-method'], scenes: [javaCompletion] },
};

const asked = process.argv.slice(2);
for (const [name, { faults, scenes }] of Object.entries(EXAMPLES)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  const vscode = await launchVsCode({
    folder: fromRoot('examples', name),
    viewport: { width: 1100, height: 700 },
    pixelRatio: 1.5,
    settings: { ...PLAIN, 'workbench.colorTheme': 'Dark Modern' },
  });
  try {
    const { page } = vscode;
    await openFile(page, 'beans.xml');
    await runCommand(page, 'View: Toggle Primary Side Bar Visibility');
    await showProblems(page);
    await problemsAre(page, ['invalid-value', 'type-mismatch', 'unknown-property', ...faults]);
    for (const scene of scenes) await scene(page);
  } finally {
    await vscode.close();
  }
}
if (asked.length === 0 || asked.includes('walkthrough')) await takeForWalkthrough();
