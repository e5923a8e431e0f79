import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const SITE = join(import.meta.dirname, '..');
export const ROOT = join(SITE, '..');

export const hasSiteFile = (path) => existsSync(join(SITE, path));
export const readSiteFile = (path) => readFileSync(join(SITE, path), 'utf8');
