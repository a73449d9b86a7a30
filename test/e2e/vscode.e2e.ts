import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { fromRoot } from '../../scripts/lib/project.js';
import { launchVsCode, type RunningVsCode } from './support/code-server.js';
import { eventually } from './support/eventually.js';
import { makeTemporaryFolder, removeFolder, writeFiles } from './support/folders.js';
import { descendantsOf } from './support/processes.js';
import { SHOP, SHOP_BEANS } from './support/shop.js';
import {
  activeTab,
  applyQuickFix,
  editorShows,
  graphPage,
  moveTo,
  openFile,
  press,
  problemsAre,
  renameSymbol,
  runCommand,
  saveAll,
  showProblems,
  suggests,
  type,
} from './support/workbench.js';

describe('the .vsix in a real VS Code, beside a general XML extension', function () {
  // It drives a whole workbench, on machines that may be busy.
  this.retries(1);
  let vscode: RunningVsCode;
  let page: Page;

  const onDisk = (file: string) => readFileSync(path.join(vscode.workspace, file), 'utf8');
  const serverPids = () => descendantsOf(vscode.pid, 'dist/cli.cjs lsp');
  const statusItem = () => page.locator('.statusbar-item[id$="beanlens.status"]');

  async function goTo(file: string, marked: string) {
    await openFile(page, file);
    await moveTo(page, marked);
  }

  /** Saves until the edits, which arrive in their own time, are all on disk. */
  const savedFilesMatch = (expected: Record<string, RegExp>) =>
    eventually(async () => {
      await saveAll(page);
      for (const [file, pattern] of Object.entries(expected)) assert.match(onDisk(file), pattern);
    });

  before(async function () {
    this.timeout('15m'); // The first run installs VS Code.
    const folder = makeTemporaryFolder();
    writeFiles(folder, SHOP);
    vscode = await launchVsCode({
      folder,
      extensions: [fromRoot('test/e2e/xml-extension')],
      settings: { 'typescript.updateImportsOnFileMove.enabled': 'always', 'workbench.editor.enablePreview': false },
    }).finally(() => removeFolder(folder));
    page = vscode.page;
    await showProblems(page);
  });

  afterEach(async function () {
    if (this.currentTest?.isFailed()) {
      const picture = fromRoot('.cache/e2e-failures', `${this.currentTest.title.replace(/\W+/g, '-')}.png`);
      await page.screenshot({ path: picture });
      console.log(`      The screen at the failure: ${picture}`);
    }
    await saveAll(page);
    await runCommand(page, 'View: Close All Editors');
    await page.locator('.tab').first().waitFor({ state: 'detached' });
    for (const file of ['beanlens.json', 'src/shop/Store.ts'])
      rmSync(path.join(vscode.workspace, file), { force: true });
    writeFiles(vscode.workspace, SHOP);
    await problemsAre(page, []);
  });

  after(() => vscode?.close());

  describe('problems', () => {
    it('lists a fault in a file that is not open', async () => {
      writeFiles(vscode.workspace, { 'beans.xml': SHOP_BEANS.replace('GBP', 'YEN') });
      await problemsAre(page, ['invalid-value']);
    });

    it('flags a reference as it is broken, and clears it as it is mended', async () => {
      await goTo('beans.xml', 'ref="database‸"');
      await type(page, 'x');
      await page.locator('.editor-instance .squiggly-error').waitFor();
      await problemsAre(page, ['unknown-bean']);
      await press(page, 'Backspace');
      await page.locator('.editor-instance .squiggly-error').waitFor({ state: 'detached' });
      await problemsAre(page, []);
    });

    it('follows an unsaved edit to a class', async () => {
      await goTo('src/shop/Checkout.ts', '  currency‸:');
      await type(page, 'Code');
      await problemsAre(page, ['unknown-property']);
    });

    it('fixes a misspelt name with a quick fix', async () => {
      writeFiles(vscode.workspace, { 'beans.xml': SHOP_BEANS.replace('"sender"', '"sendr"') });
      await problemsAre(page, ['unknown-property']);
      await goTo('beans.xml', 'sen‸dr');
      await applyQuickFix(page, /'sender'/);
      await editorShows(page, 'name="sender"');
      await problemsAre(page, []);
    });
  });

  describe('completion, popping up by itself', () => {
    // VS Code holds a window's first list back until its own snippets have loaded, which can take many seconds.
    before(async () => {
      await openFile(page, 'catalogue.xml');
      await eventually(async () => {
        await press(page, 'Escape', 'Control+Space');
        await page.locator('.suggest-widget.visible').getByText('general-xml').waitFor({ timeout: 3000 });
      });
      await press(page, 'Escape');
    });

    async function retype(file: string, marked: string, removed: string, typed: string) {
      await goTo(file, marked);
      await press(page, ...Array.from(removed, () => 'Backspace'), 'Escape');
      await type(page, typed);
    }

    it('offers property names in an attribute value', async () => {
      await retype('beans.xml', 'name="currency‸"', 'currency', 'g');
      const labels = await suggests(page, 'guestsAllowed');
      assert(labels.includes('general-xml'), 'the other extension still has its say');
      await press(page, 'Backspace');
      await type(page, 'fr');
      await suggests(page, 'freeDeliveryFrom');
      await press(page, 'Enter');
      await editorShows(page, '<property name="freeDeliveryFrom">');
    });

    it('writes a new bean from snippets, each leading on to the next list', async () => {
      await goTo('beans.xml', '<beans>‸');
      await press(page, 'Enter');
      await type(page, '<be');
      await suggests(page, 'bean');
      await press(page, 'Enter');
      await type(page, 'spare');
      await press(page, 'Tab');
      await type(page, 'Mail');
      await suggests(page, 'shop.Mailer');
      await press(page, 'Enter', 'Tab');
      await type(page, '<prop');
      await suggests(page, 'property');
      await press(page, 'Enter');
      await suggests(page, 'security');
      await editorShows(page, '<bean id="spare" class="shop.Mailer">\n  <property name=""');
    });

    it('offers bean names in element text', async () => {
      await retype('beans.xml', '>mailer‸<', 'mailer', 'm');
      await suggests(page, 'mailer');
      await press(page, 'Enter');
      await editorShows(page, 'beanRef="true">mailer</property>');
    });

    it('offers bean names in a properties value', async () => {
      await retype('outlet.beans.properties', '=mailer‸', 'mailer', 'm');
      await suggests(page, 'mailer');
      await press(page, 'Enter');
      await editorShows(page, '(ref)=mailer');
    });

    it('offers the settings of beanlens.json from its schema', async () => {
      writeFiles(vscode.workspace, { 'beanlens.json': '{  }' });
      await goTo('beanlens.json', '{ ‸ }');
      await eventually(async () => {
        await press(page, 'Escape', 'Control+Space');
        await page.locator('.suggest-widget.visible').getByText('externalBeans').waitFor({ timeout: 3000 });
      });
    });
  });

  describe('in a bean file', () => {
    it("shows a property's type and doc comment on hover", async () => {
      await goTo('beans.xml', 'name="cur‸rency"');
      await runCommand(page, 'Show or Focus Hover');
      const hover = page.locator('.monaco-hover', { hasText: 'The currency of all prices.' });
      await hover.getByText('General XML hover').waitFor();
      assert.match(await hover.innerText(), /EUR/);
    });

    it('goes to the definition of a property', async () => {
      await goTo('beans.xml', 'name="cur‸rency"');
      await press(page, 'F12');
      await activeTab(page).getByText('Checkout.ts').waitFor();
      await page.locator('.statusbar').getByText('Ln 11, Col 3').waitFor();
    });

    it('renames a bean in XML and properties files', async () => {
      await goTo('beans.xml', 'id="mai‸ler"');
      await renameSymbol(page, 'post');
      await savedFilesMatch({
        'beans.xml': /id="post"[^]*name="mailer" beanRef="true">post</,
        'outlet.beans.properties': /outlet\.mailer\(ref\)=post$/m,
      });
    });

    it('renames a class in all code and bean files, with no source open', async () => {
      await goTo('beans.xml', 'shop.Mai‸ler');
      await renameSymbol(page, 'Post');
      await savedFilesMatch({
        'src/shop/Mailer.ts': /class Post\b/,
        'src/shop/Checkout.ts': /\{ Post \}/,
        'src/main.ts': /\{ Post \}[^]*new Post\(\)/,
        'beans.xml': /class="shop\.Post"/,
      });
    });

    it('renames a property in all code and bean files, with no source open', async () => {
      await goTo('beans.xml', 'name="sen‸der"');
      await renameSymbol(page, 'from');
      await savedFilesMatch({
        'src/shop/Mailer.ts': /from = ''/,
        'src/main.ts': /spare\.from/,
        'beans.xml': /name="from"/,
      });
    });

    it('goes on from a property that takes a bean to the beans that fit', async () => {
      await goTo('beans.xml', '‸</beans>');
      await type(page, '<bean class="shop.Checkout"><prop');
      await suggests(page, 'property');
      await press(page, 'Enter');
      await suggests(page, 'currency');
      await type(page, 'mail');
      await suggests(page, 'mailer');
      await press(page, 'Enter');
      await editorShows(page, '<property name="mailer" ref=""/>');
      assert(!(await suggests(page, 'mailer')).includes('database'));
      await press(page, 'Enter');
      await editorShows(page, '<property name="mailer" ref="mailer"/>');
    });

    it("lists a bean's usages from its lens", async () => {
      await openFile(page, 'beans.xml');
      await page.locator('.codelens-decoration a', { hasText: /^2 / }).click();
      await page.locator('.peekview-widget').getByText('outlet.beans.properties').first().waitFor();
    });

    it('hides the lenses when the setting says so', async () => {
      const lenses = page.locator('.codelens-decoration a').first();
      await openFile(page, 'beans.xml');
      await lenses.waitFor();
      writeFiles(vscode.workspace, { '.vscode/settings.json': '{ "beanlens.codeLens.enabled": false }' });
      await lenses.waitFor({ state: 'detached' });
      writeFiles(vscode.workspace, { '.vscode/settings.json': '{}' });
      await lenses.waitFor();
    });
  });

  describe('in another XML file', () => {
    it('leaves renaming to the XML extension, and adds no button', async () => {
      const graphButton = page.locator('.editor-actions').getByLabel('Show Bean Graph');
      await openFile(page, 'beans.xml');
      await graphButton.waitFor();
      await goTo('catalogue.xml', '<it‸em');
      await graphButton.waitFor({ state: 'detached' });
      await renameSymbol(page, 'article');
      await editorShows(page, '<article ref="nowhere"/>');
      await problemsAre(page, []);
    });
  });

  describe("in TypeScript, beside VS Code's own support for it", () => {
    /** Until it has loaded the project, TypeScript knows of one file only. */
    async function goToOnceLoaded(file: string, marked: string) {
      await goTo('src/main.ts', 'spare.sen‸der');
      await eventually(async () => {
        await runCommand(page, 'Show or Focus Hover');
        const hover = page.locator('.monaco-hover', { hasText: 'The address that mail comes from.' });
        assert.doesNotMatch(await hover.innerText({ timeout: 3000 }), /loading/);
      });
      await goTo(file, marked);
    }

    it("finds a property's uses in both TypeScript and bean files", async () => {
      await goToOnceLoaded('src/shop/Mailer.ts', '  sen‸der');
      await press(page, 'Shift+F12');
      for (const file of ['beans.xml', 'main.ts']) await page.locator('.ref-tree').getByText(file).waitFor();
    });

    it('renames a property in both', async () => {
      await goToOnceLoaded('src/shop/Mailer.ts', '  sen‸der');
      await renameSymbol(page, 'from');
      await savedFilesMatch({ 'src/shop/Mailer.ts': /from = ''/, 'src/main.ts': /spare\.from/, 'beans.xml': /"from"/ });
    });

    it('renames a property from one of its uses', async () => {
      await goToOnceLoaded('src/main.ts', 'spare.sen‸der');
      await renameSymbol(page, 'from');
      await savedFilesMatch({ 'src/shop/Mailer.ts': /from = ''/, 'src/main.ts': /spare\.from/, 'beans.xml': /"from"/ });
    });

    it('renames a class in both', async () => {
      await goToOnceLoaded('src/shop/Mailer.ts', 'class Mai‸ler');
      await renameSymbol(page, 'Post');
      await savedFilesMatch({ 'src/main.ts': /new Post\(\)/, 'beans.xml': /class="shop\.Post"/ });
    });

    it('leaves the bean files alone when a rename only gives an import another name', async () => {
      await goToOnceLoaded('src/main.ts', 'new Mai‸ler');
      await renameSymbol(page, 'Post');
      await savedFilesMatch({ 'src/main.ts': /Mailer as Post/, 'beans.xml': /class="shop\.Mailer"/ });
    });

    it('still renames a local variable', async () => {
      await goToOnceLoaded('src/main.ts', 'const sp‸are');
      await renameSymbol(page, 'extra');
      await editorShows(page, "extra.sender = 'nobody'");
    });

    it('checks and completes a string that names a bean', async () => {
      await goToOnceLoaded('src/shop/Registry.ts', "lookUp('checkout‸')");
      await type(page, 'x');
      await page.locator('.markers-panel').getByText("No bean is named 'checkoutx'").waitFor();
      await press(page, 'Escape', 'End', 'Enter');
      await type(page, "lookUp('");
      await suggests(page, 'database');
    });

    it('renames a bean from a string that names it', async () => {
      await goToOnceLoaded('src/shop/Registry.ts', "lookUp('check‸out')");
      await renameSymbol(page, 'till');
      await savedFilesMatch({ 'src/shop/Registry.ts': /lookUp\('till'\)/, 'beans.xml': /id="till"/ });
    });

    it('leads from a class to its beans', async () => {
      await openFile(page, 'src/shop/Checkout.ts');
      await page.locator('.codelens-decoration a', { hasText: '2 beans' }).click();
      await page.locator('.ref-tree').getByText('outlet.beans.properties').waitFor();
    });

    it('updates class= when a module is renamed', async () => {
      await openFile(page, 'src/shop/Database.ts');
      await runCommand(page, 'File: Reveal Active File in Explorer View');
      await page.locator('.explorer-folders-view .monaco-list:focus .focused', { hasText: 'Database.ts' }).waitFor();
      await press(page, 'F2');
      await page.locator('.explorer-folders-view input').fill('Store.ts');
      await press(page, 'Enter');
      await page.locator('.monaco-dialog-box').getByRole('button', { name: 'OK' }).click();
      await savedFilesMatch({ 'beans.xml': /class="\.\/src\/shop\/Store#Database"/ });
    });
  });

  describe('the bean graph', () => {
    const bean = (name: string) =>
      graphPage(page).locator('.bean', { has: graphPage(page).getByText(name, { exact: true }) });
    const namesAre = (names: string[]) =>
      eventually(async () => {
        const drawn = await graphPage(page).locator('.bean .name').allTextContents();
        assert.deepEqual(drawn.toSorted(), names);
      });

    it("shows a file's beans, and opens one on a click", async () => {
      await openFile(page, 'beans.xml');
      await runCommand(page, 'Beanlens: Show Bean Graph');
      await bean('database').waitFor();
      await bean('checkout').click();
      await page.locator('.statusbar').getByText('Ln 6, Col 13').waitFor();
    });

    it("shows one bean's neighbourhood, and moves on with a shift-click", async () => {
      await goTo('beans.xml', 'id="data‸base"');
      await runCommand(page, 'Beanlens: Show Bean Neighbourhood');
      await namesAre(['checkout', 'database']);
      await bean('checkout').click({ modifiers: ['Shift'] });
      await namesAre(['checkout', 'database', 'mailer']);
    });

    it('draws a reference in red once it is broken', async () => {
      await goTo('beans.xml', 'ref="database‸"');
      await runCommand(page, 'Beanlens: Show Bean Graph');
      await bean('database').waitFor();
      await type(page, 'x');
      await bean('databasex').waitFor();
      const stroke = await graphPage(page)
        .locator('.reference.broken path')
        .evaluate((arrow) => getComputedStyle(arrow).stroke);
      const [red = 0, green = 0, blue = 0] = stroke.match(/\d+/g)?.map(Number) ?? [];
      assert(red > 2 * green && red > 2 * blue, `${stroke} is not red`);
    });

    it('shows markup in a name as text', async () => {
      writeFiles(vscode.workspace, { 'beans.xml': SHOP_BEANS.replace('"checkout"', '"&lt;b>bold&lt;/b>"') });
      await goTo('beans.xml', 'bo‸ld');
      await runCommand(page, 'Beanlens: Show Bean Graph');
      await bean('<b>bold</b>').waitFor();
      assert.equal(await graphPage(page).locator('b').count(), 0);
    });
  });

  describe('the server', () => {
    it('is replaced by the restart command, and works again', async () => {
      const [before] = serverPids();
      await runCommand(page, 'Beanlens: Restart Server');
      await eventually(() => {
        const pids = serverPids();
        assert(pids.length === 1 && pids[0] !== before, `the servers are [${pids.join(', ')}]`);
      });
      writeFiles(vscode.workspace, { 'beans.xml': SHOP_BEANS.replace('GBP', 'YEN') });
      await problemsAre(page, ['invalid-value']);
    });

    it('shows a failure in the status bar until it is mended', async () => {
      writeFiles(vscode.workspace, { 'tsconfig.json': '{ "extends": "./missing.json" ' });
      await statusItem().locator('.codicon-error').waitFor();
      writeFiles(vscode.workspace, SHOP);
      await statusItem().waitFor({ state: 'hidden' });
    });
  });
});
