import assert from 'node:assert/strict';
import { checkFolder } from '../../support/check.js';
import { layFixture, writeFile } from '../../support/fixture.js';

const bytes = (text: string) => Buffer.from(text, 'latin1');
const xml = (encoding: string, text: string) =>
  `${encoding && `<?xml version="1.0" encoding="${encoding}"?>`}<beans><description>${text}</description></beans>`;
const RUSSIAN = '\xcf\xf0\xe8\xe2\xe5\xf2';
const source = (basename: string, encoding = '') =>
  `<bean class="x.ResourceBundleMessageSource"><property name="basename" value="${basename}"/>${encoding && `<property name="defaultEncoding" value="${encoding}"/>`}</bean>`;

/** Each file, and a part of its one warning. */
const FILES: Record<string, [content: string | Buffer, warning?: string]> = {
  'stray.xml': [bytes(xml('UTF-8', 'Caf\xc3\xa9 Zo\xeb')), "'UTF-8', which lacks the byte 0xEB"],
  'marked.xml': [bytes(`\xef\xbb\xbf${xml('', 'Zo\xeb')}`), 'lacks the byte 0xEB'],
  'ascii.xml': [bytes(xml('US-ASCII', 'Zo\xeb')), 'lacks the byte 0xEB'],
  'unknown.xml': [bytes(xml('Cp850x', 'Zo\x89')), 'cannot decode'],
  'russian.xml': [bytes(xml('', RUSSIAN)), 'legacy encoding'],
  'twice.xml': [xml('', 'CafÃ©'), 'once read as Windows-1252'],
  'lost.xml': [xml('', 'Caf\uFFFD'), 'stands for bytes'],
  'm_zh.properties': [bytes('a=\xc4\xe3\xba\xc3'), 'legacy encoding'],
  'm_ja.properties': [bytes('a=\x83e\x83X\x83g'), 'legacy encoding'],
  'm_pl.properties': [bytes('a=b\xb3\xb9d ma\xb3y'), 'legacy encoding'],
  'm_fr.properties': [bytes('a=cr\xa8\xa8me'), 'legacy encoding'],
  'strict.properties': [bytes('a=Zo\xeb'), 'lacks the byte 0xEB'],
  'declared.xml': [bytes(xml('windows-1251', RUSSIAN))],
  'western.xml': [bytes(xml('', 'Zo\xeb'))],
  'unicode.xml': [xml('', 'Привет 你好 àáâãäå “IRMÃ”')],
  'm.properties': [
    bytes(`# ${RUSSIAN}\na=\xab\xa0\xe9t\xe9\xa0\xbb cr\xe9\xe9e a\xe7\xe3o \xbfqu\xe9? 5\xa0m\xb3 \xde\xf3r\xf0ur`),
  ],
  'cyrillic.properties': [bytes(`a=${RUSSIAN}`)],
};

describe('encoding', () => {
  it('warns once of a file whose text is garbled, and of no other', () => {
    const folder = layFixture({ files: new Map([['pom.xml', '<project/>']]) });
    writeFile(
      folder,
      'beans.xml',
      `<beans>${source('m')}${source('strict', 'UTF-8')}${source('cyrillic', 'windows-1251')}</beans>`,
    );
    for (const [name, [content]] of Object.entries(FILES)) writeFile(folder, name, content);
    const found = checkFolder(folder).filter(({ code }) => code === 'encoding');
    for (const [name, [, warning]] of Object.entries(FILES)) {
      const messages = found.filter(({ file }) => file === name).map(({ message }) => message);
      assert.deepEqual(
        messages.map((message) => message.includes(warning ?? '')),
        warning ? [true] : [],
        `${name}: ${messages.join()}`,
      );
    }
  });
});
