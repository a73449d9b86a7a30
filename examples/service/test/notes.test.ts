import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createContext } from '../src/beans.generated.js';

await test('a note is stamped by the clock', async () => {
  await using context = await createContext({
    properties: { PORT: '0', LOG_LEVEL: 'silent' },
    beans: { clock: { now: () => new Date('2024-02-29T10:30:00Z') } },
  });
  const url = `${context.getBean('address')}/notes`;
  const post = (text: string) =>
    fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ text }) });

  assert.equal((await post('Buy oats')).status, 201);
  assert.equal((await post('')).status, 400);
  assert.deepEqual(await (await fetch(url)).json(), [{ id: 1, text: 'Buy oats', written: '2024-02-29T10:30:00.000Z' }]);
});
