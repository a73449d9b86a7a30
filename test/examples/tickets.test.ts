import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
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
  for (const name of ['@electric-sql', '@types', 'express']) {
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
