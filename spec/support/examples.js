import { expect } from 'chai';
import { read } from './files.js';

/** The code blocks of a page of the manual, from `heading` on if that is given. */
export function examples(path, language, heading) {
  const page = read(path);
  const text = heading ? page.split(`# ${heading}\n`)[1] : page;
  const found = [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))];
  expect(found, `${language} examples in ${path}`).not.to.be.empty;
  return found.map(([, code]) => code);
}
