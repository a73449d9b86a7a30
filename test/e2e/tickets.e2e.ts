import assert from 'node:assert/strict';
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { chromium, type Browser, type Page } from 'playwright-core';
import { findOnPath } from './support/processes.js';

const EXAMPLE = fileURLToPath(new URL('../../examples/tickets', import.meta.url));
const MARKUP = '"><img src=x onerror="document.title=1"><b>bold</b>';

async function addressOf(site: ChildProcess) {
  assert.ok(site.stdout);
  const printed = [];
  for await (const line of createInterface(site.stdout)) {
    const address = /open at (\S+)/.exec(line)?.[1];
    if (address) return address;
    printed.push(line);
  }
  throw new Error(`The example did not start:\n${printed.join('\n')}`);
}

async function fill(page: Page, fields: Record<string, string>) {
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(text);
}

async function press(page: Page, name: string) {
  await Promise.all([page.waitForEvent('load'), page.getByText(name, { exact: true }).first().click()]);
}

const heading = (page: Page) => page.locator('h1').textContent();

describe('examples/tickets in Chromium', function () {
  this.timeout(300_000);
  let site: ChildProcess | undefined;
  let browser: Browser | undefined;
  let address = '';

  before(async () => {
    // A process group of its own, as npm does not pass a signal on to the server.
    site = spawn('npm', ['start'], {
      cwd: EXAMPLE,
      env: { ...process.env, PORT: '0', DATABASE_FOLDER: 'memory://' },
      stdio: ['ignore', 'pipe', 'inherit'],
      detached: true,
    });
    address = await addressOf(site);
    browser = await chromium.launch({ executablePath: findOnPath('chromium'), args: ['--disable-quic'] });
  });

  after(async () => {
    await browser?.close();
    if (site?.pid === undefined || site.exitCode !== null) return;
    process.kill(-site.pid, 'SIGTERM');
    await once(site, 'exit');
  });

  async function visit(locale = 'en-GB') {
    assert.ok(browser);
    const page = await browser.newPage({ locale });
    await page.goto(address);
    return page;
  }

  it('books a seat, after a rejected form that keeps what was typed', async () => {
    const page = await visit();
    await press(page, 'Choose seats');
    await page.getByLabel('B4', { exact: true }).check();
    await press(page, 'Reserve seats');

    await fill(page, { Name: MARKUP, Email: 'box@example.org', 'Printed programmes': '23x', Street: '1 High Street' });
    await fill(page, { Postcode: '?' });
    await press(page, 'Confirm booking');
    assert.equal(await page.getByLabel('Printed programmes').inputValue(), '23x');
    assert.equal(await page.getByLabel('Name').inputValue(), MARKUP);
    assert.deepEqual((await page.locator('.error').allTextContents()).filter(Boolean), [
      '“23x” is not a number.',
      'Town or city is required.',
      'That is not a postcode.',
    ]);
    assert.equal(await page.locator('main img, main b').count(), 0);

    await fill(page, { 'Printed programmes': '2', 'Town or city': 'London', Postcode: 'SE10 9JY' });
    await press(page, 'Confirm booking');
    assert.equal(await heading(page), `Thank you, ${MARKUP}`);
    assert.equal(await page.locator('main img, main b').count(), 0);
    assert.deepEqual(await page.locator('dd').allInnerTexts(), [
      'B4',
      '£42',
      '2',
      'box@example.org',
      '1 High Street\nLondon\nSE10 9JY',
    ]);

    await press(page, 'See all shows');
    await press(page, 'Choose seats');
    assert.ok(await page.getByLabel('B4', { exact: true }).isDisabled());
  });

  it('gives a seat to only one of two visitors', async () => {
    const pages = [await visit(), await visit()];
    for (const page of pages) {
      await press(page, 'Choose seats');
      await page.getByLabel('D7', { exact: true }).check();
    }
    for (const page of pages) await press(page, 'Reserve seats');
    assert.deepEqual(await Promise.all(pages.map(heading)), ['Your details', 'Someone was quicker']);
  });

  it("speaks the browser's language until the visitor chooses another", async () => {
    const page = await visit('fr-CA');
    await press(page, 'Choisir des places');
    await press(page, 'Réserver');
    assert.equal(await page.getByRole('alert').textContent(), 'Choisissez entre 1 et 6 places.');
    await press(page, 'English');
    await page.goto(`${address}nowhere`);
    assert.equal(await heading(page), 'There is no such page');
  });
});
