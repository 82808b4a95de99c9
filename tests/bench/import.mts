// Times `kindred inspect` on simulated CSV and XLSX files, each beside one ten times its size.
// Run after `npm run build`: npx node tests/bench/import.mts
import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const SHAPES = [
  { rows: 536, columns: 1781, decimals: 7 },
  { rows: 536, columns: 17_814, decimals: 7 },
  { rows: 10_000, columns: 200, decimals: 4 },
  { rows: 100_000, columns: 200, decimals: 4 },
  { rows: 500_000, columns: 4, decimals: 4 },
  { rows: 5_000_000, columns: 4, decimals: 4 },
  { rows: 20_000, columns: 20, decimals: 4, format: 'xlsx' },
  { rows: 200_000, columns: 20, decimals: 4, format: 'xlsx' },
];
const REPEATS = 3;
const REPORT_USAGE = `data:text/javascript,process.on('exit',()=>console.error('USAGE',JSON.stringify(process.resourceUsage())))`;

function writeTable(path, { rows, columns, decimals }) {
  const line = (cell) => `${Array.from({ length: columns }, (_, column) => cell(column)).join()}\n`;
  writeFileSync(
    path,
    line((column) => `g${column}`),
  );
  let text = '';
  for (let row = 0; row < rows; row++) {
    text += line((column) => Math.round(4 * Math.sin(row * columns + column) * 10 ** decimals) / 10 ** decimals);
    if (text.length < 2 ** 20 && row < rows - 1) continue;
    appendFileSync(path, text);
    text = '';
  }
}

// In a process of its own, since a child's peak memory starts from its parent's.
function rewriteAsWorkbook(path) {
  const script = `const XLSX = require('@e965/xlsx');
    const book = XLSX.readFile(process.argv[1], { dense: true });
    XLSX.writeFile(book, process.argv[1], { bookType: 'xlsx', compression: true });`;
  execFileSync(process.execPath, ['-e', script, path]);
}

function inspect(path) {
  const start = performance.now();
  const words = ['--import', REPORT_USAGE, 'src-main/hosts/cli/kindred.cjs', 'inspect', path, '--json'];
  const { status, stderr } = spawnSync(process.execPath, words, {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(stderr);
  const usage = JSON.parse([...stderr.matchAll(/USAGE (.*)/g)].at(-1)[1]);
  return {
    wall: (performance.now() - start) / 1e3,
    cpu: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    peak: usage.maxRSS / 1024,
  };
}

const folder = mkdtempSync(join(tmpdir(), 'kindred-bench-'));
try {
  console.table(
    SHAPES.map((shape) => {
      const path = join(folder, 'table');
      writeTable(path, shape);
      if (shape.format === 'xlsx') rewriteAsWorkbook(path);
      const runs = Array.from({ length: REPEATS }, () => inspect(path));
      const median = (key) => runs.map((run) => Math.round(100 * run[key]) / 100).sort((a, b) => a - b)[REPEATS >> 1];
      return {
        table: `${shape.rows} × ${shape.columns}`,
        format: shape.format ?? 'csv',
        'file MB': Math.round(statSync(path).size / 1e6),
        seconds: median('wall'),
        'CPU seconds': median('cpu'),
        'peak MiB': Math.round(median('peak')),
      };
    }),
  );
} finally {
  rmSync(folder, { recursive: true });
}
