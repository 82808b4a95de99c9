// Scrolls the Data grid in a real Chromium over the two largest shapes, and reports what a frame costs.
// Run after `npm run build`: npx node tests/bench/grid-scroll.mts
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../support/chromium.ts';
import { startServer } from '../support/command-line.ts';
import { writeTable } from '../support/small-table.ts';

const FRAMES = 180;
const SHAPES = [
  { rows: 536, columns: 17_814 },
  { rows: 500_000, columns: 20 },
];
/** Pixels a frame, or a share of the track, as when the scroll bar is dragged from end to end. */
const MOTIONS = {
  'wheel down': { side: 'scrollTop', step: 40 },
  'wheel across': { side: 'scrollLeft', step: 40 },
  'drag down': { side: 'scrollTop', step: null },
  'drag across': { side: 'scrollLeft', step: null },
};

/** Runs in the page. It turns round at either end. */
async function scroll(grid, { side, step, frames }) {
  const nextFrame = () => new Promise<number>(requestAnimationFrame);
  const track = side === 'scrollTop' ? grid.scrollHeight - grid.clientHeight : grid.scrollWidth - grid.clientWidth;
  const intervals: number[] = [];
  let last = await nextFrame();
  for (let frame = 1; frame <= frames; frame++) {
    grid[side] = track - Math.abs(((frame * (step ?? track / frames)) % (2 * track)) - track);
    const now = await nextFrame();
    intervals.push(now - last);
    last = now;
  }
  const isBlank = (cell) => cell.textContent.trim() === '';
  while ([...grid.querySelectorAll('[role=gridcell]')].some(isBlank)) await nextFrame();
  return { intervals: intervals.sort((a, b) => a - b), filledAfter: performance.now() - last };
}

async function measure(page, shape) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const cpuSeconds = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const results = [];
  for (const [motion, how] of Object.entries(MOTIONS)) {
    const before = await cpuSeconds();
    const { intervals, filledAfter } = await page.getByRole('grid').evaluate(scroll, { ...how, frames: FRAMES });
    const round = (value) => Number(value.toFixed(1));
    results.push({
      table: `${shape.rows} × ${shape.columns}`,
      motion,
      'CPU ms a frame': round((1000 * ((await cpuSeconds()) - before)) / FRAMES),
      'median frame ms': round(intervals[FRAMES / 2]),
      '95% frame ms': round(intervals[FRAMES * 0.95]),
      'filled after ms': Math.round(filledAfter),
    });
  }
  return results;
}

const folder = mkdtempSync(join(tmpdir(), 'kindred-grid-'));
const server = await startServer(folder);
const browser = await chromium.launch(chromiumOptions());
try {
  const results = [];
  for (const shape of SHAPES) {
    const names = Array.from({ length: shape.columns }, (_, column) => `v${column}`);
    const cell = (row, column) => (Math.sin(row * 1.7 + column) + Math.sin(row * (column + 0.3))).toFixed(3);
    const path = writeTable(folder, names, shape.rows, cell);
    const { datasetId } = await server.call('import.commit', { path, options: {}, name: 'Table' });
    await server.call('setup.save', { datasetId, settings: { response: 'v0' } });
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
    await page.goto(server.url);
    await page.getByTitle('Correlation with the response').first().waitFor({ timeout: 120_000 });
    results.push(...(await measure(page, shape)));
    await page.close();
  }
  console.table(results);
} finally {
  await browser.close();
  await server.stop();
  rmSync(folder, { recursive: true, force: true });
}
