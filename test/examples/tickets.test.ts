import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const CLI = path.join(ROOT, 'dist/cli.cjs');
const SERVLET = 'web/WEB-INF/tickets-servlet.xml';
const VIEWS = 'web/WEB-INF/classes/views.properties';

/** Each changes the first `from` in a file to `to`, and expects that code on that line. */
const FAULTS = [
  ['a mapped bean', SERVLET, '/seats=ticketController', '/seats=tiketController', 'unknown-bean'],
  ['a mapped bean that is no controller', SERVLET, '/reserve=ticketController', '/reserve=boxOffice', 'type-mismatch'],
  ['a handler method', SERVLET, '=displayShow', '=displayShwo', 'unknown-method'],
  ['a view in a bean file', SERVLET, '>error<', '>eror<', 'unknown-view'],
  ['a required field', SERVLET, 'billingAddress.city', 'billingAddress.town', 'unknown-property'],
  ['a template file', VIEWS, 'templates/seats.eta', 'templates/seat.eta', 'unknown-resource'],
  ['static attributes', VIEWS, 'step={3}', 'step', 'invalid-value'],
  ['a resource of a bean', 'web/WEB-INF/applicationContext.xml', 'schema.sql', 'shema.sql', 'unknown-resource'],
  ['a pointcut', 'web/WEB-INF/applicationContext.xml', 'BoxOffice.*', 'BoxOfice.*', 'empty-pointcut'],
  ['a view in TypeScript', 'src/site/TicketController.ts', "'notEnoughSeats'", "'notEnoughSeat'", 'unknown-view'],
  ['a code for getMessage', 'src/site/TicketController.ts', "'seats.choose'", "'seats.chose'", 'unknown-message'],
  ['a code for rejectValue', 'src/booking/PurchaseValidator.ts', "'emailInvalid'", "'emailBad'", 'unknown-message'],
  [
    'a field for rejectValue',
    'src/booking/PurchaseValidator.ts',
    "Value('programmes'",
    "Value('programs'",
    'unknown-property',
  ],
  ['a bound path', 'web/WEB-INF/templates/purchase.eta', 'Address.postcode', 'Address.postCode', 'unknown-property'],
  [
    "a translation's arguments",
    'web/WEB-INF/classes/messages_fr.properties',
    'Merci, {0}',
    'Merci, {1}',
    'message-arguments',
  ],
] as const;

interface Diagnostic {
  file: string;
  line: number;
  code: string;
}

/** A copy with the checkout's packages in the place of installed ones. */
function copyExample() {
  const folder = mkdtempSync(path.join(tmpdir(), 'beanlens-tickets-'));
  const isSource = (file: string) => !/^node_modules$|\.generated\.ts$/.test(path.basename(file));
  cpSync(path.join(ROOT, 'examples/tickets'), folder, { recursive: true, filter: isSource });
  mkdirSync(path.join(folder, 'node_modules'));
  symlinkSync(ROOT, path.join(folder, 'node_modules/beanlens'), 'junction');
  for (const name of ['@electric-sql', '@types', 'express', 'tsx']) {
    symlinkSync(path.join(ROOT, 'node_modules', name), path.join(folder, 'node_modules', name), 'junction');
  }
  return folder;
}

const node = (cwd: string, ...args: string[]) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

function check(folder: string): Diagnostic[] {
  const { stdout, stderr } = node(folder, CLI, 'check', '--format', 'json');
  assert.notEqual(stdout, '', stderr);
  return JSON.parse(stdout).diagnostics;
}

describe('examples/tickets', () => {
  let folder = '';
  before(() => (folder = copyExample()));
  after(() => rmSync(folder, { recursive: true }));

  it('checks clean', () => {
    assert.deepEqual(check(folder), []);
  });

  it('compiles to modules that pass tsc', () => {
    for (const [file, out] of [
      ['web/WEB-INF/applicationContext.xml', 'src/root.generated.ts'],
      [SERVLET, 'src/servlet.generated.ts'],
    ] as const) {
      const { status, stdout, stderr } = node(folder, CLI, 'compile', file, '--out', out);
      assert.equal(status, 0, stdout + stderr);
    }
    const { status, stdout } = node(folder, path.join(ROOT, 'node_modules/typescript/bin/tsc'));
    assert.equal(status, 0, stdout);
  });

  it('answers slips with fitting messages, and a double submit with the confirmation', async () => {
    const env = { ...process.env, PORT: '0', DATABASE_FOLDER: 'memory://' };
    const site = spawn(process.execPath, ['--import', 'tsx', 'src/main.ts'], {
      cwd: folder,
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    try {
      const [printed] = await once(site.stdout, 'data');
      const post = (url: string, form: string) =>
        fetch(new URL(url, /http\S+/.exec(String(printed))?.[0]), { method: 'POST', body: new URLSearchParams(form) });
      assert.match(await (await post('/reserve', 'show=flute&seat=Z99')).text(), /has no such seat/);
      const { url } = await post('/reserve', 'show=flute&seat=A1');
      const buy = (fields: string) =>
        post(url, `${fields}&billingAddress.street=s&billingAddress.city=c&billingAddress.postcode=N1+9GU`);
      const refused = await (await buy(`name=${'n'.repeat(81)}&email=a@b&programmes=`)).text();
      assert.match(refused, /at most 80 characters[^]*Give the number of programmes/);
      const twice = await Promise.all([1, 2].map(() => buy('name=Ann&email=a@b&programmes=0')));
      for (const page of twice) assert.match(await page.text(), /Thank you, Ann/);
      assert.match(await (await buy('name=Bob&email=b@c&programmes=0')).text(), /already been bought/);
    } finally {
      site.kill('SIGKILL');
    }
  });

  describe('with each kind of name broken', () => {
    let broken = '';
    let found: Diagnostic[] = [];

    before(() => {
      broken = copyExample();
      for (const [, file, from, to] of FAULTS) {
        const text = readFileSync(path.join(broken, file), 'utf8');
        assert.ok(text.includes(from), `${file} has no ${from}`);
        writeFileSync(path.join(broken, file), text.replace(from, to));
      }
      found = check(broken);
    });
    after(() => rmSync(broken, { recursive: true }));

    for (const [what, file, from, , code] of FAULTS) {
      it(`flags ${what}`, () => {
        const lines = readFileSync(path.join(folder, file), 'utf8').split('\n');
        const line = lines.findIndex((text) => text.includes(from)) + 1;
        const codes = found.filter((diagnostic) => diagnostic.file === file && diagnostic.line === line);
        assert.deepEqual(
          codes.map((diagnostic) => diagnostic.code),
          [code],
        );
      });
    }

    it('flags nothing else', () => {
      assert.equal(found.length, FAULTS.length, JSON.stringify(found, null, 2));
    });
  });
});
