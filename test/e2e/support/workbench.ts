/** What a person does in VS Code, and what they see there. */
import assert from 'node:assert/strict';
import path from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { fromRoot } from '../../../scripts/lib/project.js';
import { eventually } from './eventually.js';

const activeEditor = (page: Page): Locator => page.locator('.editor-group-container.active .editor-instance');

// The editor draws spaces as no-break spaces.
const textsOf = async (locator: Locator): Promise<string[]> =>
  (await locator.allTextContents()).map((text) => text.replaceAll('\u00a0', ' '));

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

export const type = (page: Page, text: string): Promise<void> => page.keyboard.type(text, { delay: 40 });

async function quickInput(page: Page, query: string, rowText: string): Promise<void> {
  const widget = page.locator('.quick-input-widget');
  await eventually(async () => {
    await press(page, 'Escape', 'F1');
    await widget.locator('input').first().fill(query, { timeout: 2000 });
    await widget.locator('.monaco-list-row', { hasText: rowText }).first().click({ timeout: 3000 });
  });
}

/** Only the title tells it from the command palette, which is the same element and may list the same words. */
export const inputBox = (page: Page, title: string): Locator =>
  page.locator('.quick-input-widget', { has: page.locator('.quick-input-title:visible', { hasText: title }) });

export const runCommand = (page: Page, title: string): Promise<void> => quickInput(page, `>${title}`, title);

export async function saveAll(page: Page): Promise<void> {
  await eventually(async () => {
    await runCommand(page, 'File: Save All Files');
    await page.locator('.tab.dirty').first().waitFor({ state: 'detached', timeout: 5000 });
  });
}

export async function turnOn(page: Page, setting: string): Promise<void> {
  await runCommand(page, 'Preferences: Open Settings (UI)');
  const editor = page.locator('.settings-editor');
  await editor.locator('.suggest-input-container').click();
  await page.keyboard.insertText(`@id:${setting}`);
  const row = editor.locator(`.setting-item-contents[data-key="${setting}"]`);
  await row.getByRole('checkbox').click();
  await row.and(page.locator('.is-configured')).waitFor();
  await runCommand(page, 'View: Close Editor');
}

export const activeTab = (page: Page): Locator => page.locator('.editor-group-container.active .tab.active');

export async function openFile(page: Page, file: string): Promise<void> {
  await quickInput(page, file, path.basename(file));
  await activeTab(page).getByText(path.basename(file), { exact: true }).waitFor();
  await activeEditor(page).locator('.view-line').first().waitFor();
}

/** The lines that the active editor shows, from top to bottom, with their inlay hints. */
export async function editorText(page: Page): Promise<string> {
  // Read in one step, as the editor replaces a line's element whenever it colours it anew.
  const lines = await activeEditor(page).evaluate((editor) =>
    [...editor.querySelectorAll('.view-lines > .view-line')].map((line) => ({
      top: line.getBoundingClientRect().top,
      text: line.textContent,
    })),
  );
  const inOrder = lines.toSorted((a, b) => a.top - b.top).map(({ text }) => text);
  return inOrder.join('\n').replaceAll('\u00a0', ' ');
}

async function firstLineShown(page: Page): Promise<number> {
  const numbers = await textsOf(activeEditor(page).locator('.margin-view-overlays .line-numbers'));
  assert(numbers.length > 0, 'the editor shows no line yet');
  return Math.min(...numbers.map(Number));
}

/** Puts the cursor where `marked` has its `‸`. That text has to be in view. */
export async function moveTo(page: Page, marked: string): Promise<void> {
  const [before = '', after = ''] = marked.split('‸');
  const { line, column } = await eventually(async () => {
    const first = await firstLineShown(page);
    const text = await editorText(page);
    assert.equal(await firstLineShown(page), first, 'the editor is still scrolling');
    assert(text.includes(before + after), `'${before + after}' is not in:\n${text}`);
    const lines = text.slice(0, text.indexOf(before + after) + before.length).split('\n');
    return { line: first + lines.length - 1, column: (lines.at(-1)?.length ?? 0) + 1 };
  });
  await quickInput(page, `:${line}:${column}`, `line ${line}`);
  await page.locator('.statusbar').getByText(`Ln ${line}, Col ${column}`).waitFor();
}

export async function editorShows(page: Page, text: string): Promise<void> {
  await eventually(async () => {
    const shown = await editorText(page);
    assert(shown.includes(text), `'${text}' is not in:\n${shown}`);
  });
}

export const suggestions = (page: Page): Promise<string[]> =>
  textsOf(page.locator('.suggest-widget.visible .monaco-list-row .label-name'));

export async function suggests(page: Page, label: string): Promise<string[]> {
  return eventually(async () => {
    const labels = await suggestions(page);
    assert(labels.includes(label), `'${label}' is not among [${labels.join(', ')}]`);
    return labels;
  });
}

/** The codes in the Problems view, which has to be open. */
export async function problemCodes(page: Page): Promise<string[]> {
  const codes = await textsOf(page.locator('.markers-panel .marker-code'));
  return codes.map((code) => code.replace(/[()]/g, '')).toSorted();
}

export async function problemsAre(page: Page, codes: readonly string[]): Promise<void> {
  await eventually(async () => assert.deepEqual(await problemCodes(page), codes.toSorted()));
}

export const showProblems = (page: Page): Promise<void> => runCommand(page, 'Problems: Focus on Problems View');

export async function renameSymbol(page: Page, newName: string): Promise<void> {
  await press(page, 'F2');
  await page.locator('.rename-box input:focus').fill(newName);
  await press(page, 'Enter');
}

export async function applyQuickFix(page: Page, title: RegExp): Promise<void> {
  const action = page.locator('.action-widget .monaco-list-row', { hasText: title }).first();
  await eventually(async () => {
    await press(page, 'Escape', 'Control+.');
    await action.waitFor({ timeout: 3000 });
  });
  // The menu ignores the mouse until it has moved.
  await action.hover({ force: true });
  await action.click({ force: true });
}

export const graphPage = (page: Page): FrameLocator =>
  page.frameLocator('iframe.webview').frameLocator('#active-frame');

export const beansView = (page: Page): Locator =>
  page.locator('.pane', { has: page.locator('.pane-header .title', { hasText: /^Beans$/ }) });

export async function extensionPage(page: Page): Promise<FrameLocator> {
  await runCommand(page, 'Extensions: Show Installed Extensions');
  await page.locator('.extension-list-item', { hasText: 'Beanlens' }).first().click();
  return page.frameLocator('iframe.webview:visible').frameLocator('#active-frame');
}

export async function keepPictureOfFailure(page: Page, test: Mocha.Test | undefined): Promise<void> {
  if (!test?.isFailed()) return;
  const picture = fromRoot('.cache/e2e-failures', `${test.title.replace(/\W+/g, '-')}.png`);
  await page.screenshot({ path: picture });
  console.log(`      The screen at the failure: ${picture}`);
}
