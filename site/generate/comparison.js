import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { escapeHtml } from './code.js';
import { ROOT } from './files.js';

const SOURCE = 'docs/performance.md';
const NOT_MEASURED = '-';
const CLASSES = {
  Tugkit: 'is-ours',
  'Bare listener': 'is-baseline',
  'Bare translate': 'is-baseline',
};

const cellsOf = (line) =>
  line
    .trim()
    .replace(/^\||\|$/g, '')
    .split('|')
    .map((cell) => cell.trim());

/** Besides all of the first table, one row of these: by the start of the table's corner cell. */
const HEADLINES = { Sorting: 'In all, ms', Resizing: '1,000 boxes: a move of one corner, ms' };

/** One entry for each measure that is shown. A figure keeps its digits as written. */
function readMeasures(markdown) {
  const [first = [[]], ...later] = (markdown.match(/(?:^\|.*(?:\r?\n|$))+/gm) ?? []).map((table) =>
    table.trim().split('\n').map(cellsOf),
  );
  const [[corner, ...names], , ...rows] = first;
  if (corner !== 'Measure' || !rows.length) {
    throw new Error(`${SOURCE}: the first table must start with "| Measure |" and have rows`);
  }
  const headlines = later.flatMap(([[subject, ...peers], ...body]) => {
    const shown = body.filter(([label]) => label === HEADLINES[subject.split(' ')[0]]);
    const titled = shown.map(([label, ...cells]) => [`${subject}. ${label}`, ...cells]);
    return measuresOf(peers, titled);
  });
  return [...measuresOf(names, rows), ...headlines];
}

function measuresOf(names, rows) {
  const isFigure = (cell) => cell === NOT_MEASURED || /^\d+(\.\d+)?$/.test(cell);
  return rows.map(([label, ...cells]) => {
    if (cells.length !== names.length || !cells.every(isFigure)) {
      throw new Error(`${SOURCE}: the row "${label}" needs ${names.length} plain numbers or "-"`);
    }
    return { label, figures: cells.map((text, index) => ({ name: names[index], text })) };
  });
}

function renderMeasure({ label, figures }) {
  const largest = Math.max(...figures.map(({ text }) => Number(text) || 0));
  const rows = figures.map(({ name, text }) => {
    const share = (Number(text) / largest || 0).toFixed(3);
    const figure =
      text === NOT_MEASURED
        ? '<span class="no-figure">no figure</span>'
        : `<span class="bar" style="--share: ${share}"></span>${text}`;
    return `<tr class="${CLASSES[name] ?? 'is-peer'}"><th scope="row">${escapeHtml(name)}</th><td>${figure}</td></tr>`;
  });
  const caption = escapeHtml(label.replaceAll('`', ''));
  return `<div class="measure"><table><caption>${caption}</caption>${rows.join('')}</table></div>`;
}

export function renderComparison(markdown) {
  return `<section id="measured">
    <h2>Measured beside the others</h2>
    <p>Shorter bars are better. A bare version is the least code that does the job, with no features.</p>
    <div class="measures">
      ${readMeasures(markdown).map(renderMeasure).join('')}
      <div class="measure-note">
        <h3>Check it on your machine</h3>
        <p><code>npm run bench</code> runs the benchmark. These figures are read from
          <a href="manual/performance.html">the manual</a>, which gives the method and the hardware.</p>
      </div>
    </div>
  </section>`;
}

/** Nothing, where there are no measurements. */
export function measuredComparison() {
  const path = join(ROOT, SOURCE);
  return existsSync(path) ? renderComparison(readFileSync(path, 'utf8')) : '';
}
