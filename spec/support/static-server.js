import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/** Serves a folder on loopback. `pages` maps a path to `{ text, headers }`, served in place of a file. */
export async function serveFolder(folder) {
  const pages = new Map();
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html');
    const page = pages.get(path);
    const body = page?.text ?? (await readFile(join(folder, normalize(path))).catch(() => {}));
    const status = body !== undefined ? 200 : path === '/favicon.ico' ? 204 : 404;
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    // No file changes during a run, but a page may be set anew.
    const caching = page || status === 404 ? 'no-store' : 'max-age=3600';
    const headers = { 'content-type': type, 'cache-control': caching, ...page?.headers };
    response.writeHead(status, headers).end(body);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${server.address().port}`, pages, close };
}
