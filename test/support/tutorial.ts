/** The steps of docs/tutorial.md, as its code blocks have them. */
import assert from 'node:assert/strict';
import fs from 'node:fs';

const page = fs.readFileSync(new URL('../../docs/tutorial.md', import.meta.url), 'utf8').replaceAll('\r\n', '\n');

export const TUTORIAL = page
  .split(/^## \d+\. /m)
  .slice(1)
  .map((text) => {
    const blocks = [...text.matchAll(/^(?:`([^`\n]+)`\n\n)?```(\w+)\n(.*?)^```/gms)];
    const inLanguage = (wanted: string) =>
      blocks.flatMap(([, , language, body]) => (language === wanted ? [body] : []));
    return {
      title: text.slice(0, text.indexOf('\n')),
      files: Object.fromEntries(blocks.flatMap(([, name, , body]) => (name ? [[name, body] as const] : []))),
      commands: inLanguage('sh').flatMap((body) => body.trim().split('\n')),
      output: inLanguage('text').join(''),
      /** Gives the words back, if the step has them. */
      says(words: string) {
        assert.ok(text.replace(/\s+/g, ' ').includes(words), `the step does not say '${words}'`);
        return words;
      },
    };
  });

export type TutorialStep = (typeof TUTORIAL)[number];
