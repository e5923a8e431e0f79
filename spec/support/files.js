import { readdirSync, readFileSync } from 'node:fs';

/** With the line ends that a browser would show, on any system. */
export const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

/** The paths of a folder's files at any depth, from that folder and with forward slashes. */
export const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith(ending));
