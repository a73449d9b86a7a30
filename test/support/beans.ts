import assert from 'node:assert/strict';

const NAMESPACES = ['p', 'c', 'util', 'context', 'aop', 'tx']
  .map((prefix) => `xmlns:${prefix}="http://www.springframework.org/schema/${prefix}"`)
  .join(' ');

/** A fixture of one bean file, with Spring's usual prefixes declared. */
export const beans = (body: string, file = 'beans.xml') => `\n//- ${file}\n<beans ${NAMESPACES}>${body}</beans>\n`;

/** Asserts that each text is part of some diagnostic's message. */
export function expectMessages(diagnostics: readonly { message: string }[], ...texts: string[]) {
  const messages = diagnostics.map(({ message }) => message).join('\n');
  for (const text of texts) assert.ok(messages.includes(text), `no message has: ${text}\n\n${messages}`);
}
