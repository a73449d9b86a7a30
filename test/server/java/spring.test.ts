import assert from 'node:assert/strict';
import { VERDICT_FILES, verdictsOn, WITHOUT_JDK } from '../../support/java.js';

describe("Java's rules, against Spring's recorded verdicts", () => {
  for (const file of VERDICT_FILES) {
    it(`flag once each bean of ${file} that Spring cannot make, and no other`, () => {
      const { flagged, failing } = verdictsOn(file, WITHOUT_JDK);
      assert.notEqual(failing.length, 0);
      assert.deepEqual(flagged, failing);
    });
  }
});
