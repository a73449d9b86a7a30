import fc from 'fast-check';

const FRAGMENTS = [
  '<',
  '>',
  '/>',
  '</',
  '"',
  "'",
  '=',
  '&',
  '&amp;',
  '&#x',
  ';',
  '<!--',
  '-->',
  '<![CDATA[',
  ']]>',
  '<?',
  '<!DOCTYPE beans [',
  '<!ENTITY',
  '${',
  '}',
  '#{',
  ':',
  '.',
  '[',
  ']',
  ',',
  '*',
  '$0',
  '(ref)',
  '\\',
  '\\u',
  '\n',
  '\r\n',
  '\r',
  ' ',
  '\t',
  '\0',
  '😀',
  '\ud83d',
  'é',
  '<bean ',
  '</bean>',
  '<property name="',
  '<list>',
  '<value>',
  ' parent="',
  ' ref="',
  ' p:',
  '__proto__',
  '../',
];

/** A slip of the keyboard or the clipboard, as a function from text to text. Positions are fractions of its length. */
export const mutation: fc.Arbitrary<(text: string) => string> = fc
  .record({
    kind: fc.constantFrom('truncate', 'delete', 'insert', 'insert', 'copy'),
    at: fc.nat(9999),
    from: fc.nat(9999),
    length: fc.integer({ min: 1, max: 40 }),
    fragment: fc.constantFrom(...FRAGMENTS),
  })
  .map((recipe) => {
    const apply = (text: string) => {
      const [at, from] = [recipe.at, recipe.from].map((fraction) => Math.floor((fraction * text.length) / 10_000));
      if (recipe.kind === 'truncate') return text.slice(0, at);
      if (recipe.kind === 'delete') return text.slice(0, at) + text.slice((at ?? 0) + recipe.length);
      return (
        text.slice(0, at) +
        (recipe.kind === 'copy' ? text.slice(from, (from ?? 0) + recipe.length) : recipe.fragment) +
        text.slice(at)
      );
    };
    return Object.assign(apply, { toString: () => JSON.stringify(recipe) });
  });

export const mutationsOf = (text: string, maxLength = 4) =>
  fc
    .array(fc.noBias(mutation), { minLength: 1, maxLength })
    .map((steps) => steps.reduce((result, step) => step(result), text));

/** Any run of the fragments that mean something to our parsers. */
export const noise = fc
  .array(fc.oneof(fc.constantFrom(...FRAGMENTS), fc.string({ maxLength: 3 })), { maxLength: 60, size: 'max' })
  .map((parts) => parts.join(''));
