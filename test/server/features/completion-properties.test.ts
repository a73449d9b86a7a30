import { sharedEditor, typingIn } from '../../support/completion.js';
import { ORCHESTRA } from '../../support/orchestra.js';

describe('completion in properties files', () => {
  const editor = sharedEditor(ORCHESTRA);

  describe("in Spring's dialect", () => {
    const frame = 'bo.(class)=band.Player\r\n…\r\nbo.seat.row=1\r\nfirst.viola.(class)=band.Violin\r\n';
    const { offers, completes } = typingIn(editor, 'band.beans.properties', frame);
    offers('‸', 'bo first.viola');
    offers('b‸', 'bo');
    offers('bo.‸', 'clefs instrument soloist spares seat (parent) (abstract) (scope) (singleton) (lazy-init)');
    offers('bo.seat.‸', 'side');
    offers('bo.spares[1].‸', 'pitch');
    offers('first.viola.m‸', 'muted');
    offers('cy.‸', '(class) (parent) (abstract) (scope) (singleton) (lazy-init)');
    offers('bo.soloist=‸', 'true false');
    offers('bo.soloist = ‸', 'true false');
    offers('bo.soloist=\r\n‸', 'bo first.viola');
    offers('bo.clefs=Alto, \\\r\n  B‸', 'Bass');
    offers('bo.instrument(ref)=‸', 'first.viola fiddle snare');
    offers('bo.instrument=*s‸', 'snare');
    offers('bo.(scope)=‸', 'singleton prototype');
    offers('bo.(lazy-init)=\\\r\n  t‸', 'true');
    offers('cy.(parent)=t‸', 'tuned');
    offers('cy.(class)=band.Hall\r\ncy.$0=1\r\ncy.$1(ref)=‸', 'bo ann');
    offers('# bo.‸', '');
    completes('b‸', 'bo', 'bo.‸');
    completes('first.v‸', 'first.viola', 'first.viola.‸');
    completes('bo.so‸', 'soloist', 'bo.soloist=‸');
    completes('bo.s‸x = true', 'soloist', 'bo.soloist‸ = true');
    completes('bo.in‸', 'instrument', 'bo.instrument(ref)=‸');
    completes('bo.in‸(ref)=snare', 'instrument', 'bo.instrument‸(ref)=snare');
    completes('bo.instrument(‸)', '(ref)', 'bo.instrument(ref)=‸');
    completes('bo.instrument(r‸=snare', '(ref)', 'bo.instrument(ref)‸=snare');
    completes('bo.instrument=s‸', 'snare', 'bo.instrument=*snare‸');
    completes('bo.(sc‸)', '(scope)', 'bo.(scope)=‸');
    completes('bo.(sc‸ope)=prototype', '(scope)', 'bo.(scope)‸=prototype');
    completes('cy.(class)=Dr‸', 'band.Drum', 'cy.(class)=band.Drum‸');
    completes('bo.soloist=${stage.‸}', 'stage.name', 'bo.soloist=${stage.name‸}');
  });

  describe('of placeholder values', () => {
    const { completes } = typingIn(editor, 'stage.properties', 'stage.rows=12\n…');
    completes('seats=${st‸}', 'stage.rows', 'seats=${stage.rows‸}');
  });

  describe("in Interface21's dialect", () => {
    const { completes } = typingIn(editor, 'band.beans.properties', 'bo.class=band.Player\n…');
    completes('cy.c‸', 'class', 'cy.class=‸');
    completes('cy.parent=‸', 'bo', 'cy.parent=bo‸');
    completes('cy.parent=bo\ncy.so‸', 'soloist', 'cy.parent=bo\ncy.soloist=‸');
  });
});
