import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem, type } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { cv, plugin } from './engine-rows';
import { hasRPackage, timeProcess } from './processes';
import { formatFindings } from './report';
import type { Findings } from './report';
import { R_PACKAGES, SPLITS } from './setup';
import type { Setup } from './setup';
import { createTables } from './tables';
import * as timedRows from './timed-rows';

const ROWS = new Map<string, (setup: Setup) => Findings | Promise<Findings>>(
  Object.entries({ ...timedRows, plugin, cv }),
);
const ROW_NAMES = [...ROWS.keys()];

/** npm runs a script from the project's root, wherever it was called. */
const userPath = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

function rowList(text: string): string[] {
  const names = text.split(',');
  if (!names.every((name) => ROWS.has(name))) throw new InvalidArgumentError(`Choose from ${ROW_NAMES.join(', ')}.`);
  return names;
}

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1.');
  return Number(text);
}

function builtCheckout(path: string): string {
  if (!existsSync(join(userPath(path), 'out/main/cli.js')))
    throw new InvalidArgumentError('Run npm run build there first.');
  return userPath(path);
}

function describeSetup({ installed, peer, repeats, workers }: Setup): string {
  const askR = (expression: string): string => timeProcess(['Rscript', '-e', `cat(format(${expression}))`]).output;
  const packages = installed.map((name) => `${name} ${askR(`packageVersion("${name}")`)}`).join(', ');
  const peerText = packages
    ? `The peer is ${relative('.', peer)} on R ${askR('getRversion()')}, with ${packages}.`
    : 'There is no peer: it needs R, with ncvreg, glmnet or susieR.';
  const machine = `${cpus()[0]?.model.trim()}, ${workers} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  return `${machine}, Node ${process.versions.node}. ${peerText} Splits, unless stated: ${SPLITS}. Repeats: ${repeats}.`;
}

async function bench(
  folder: string | undefined,
  flags: { rows: string[]; repeats: number; peer?: string; baseline?: string },
) {
  const scratch = mkdtempSync(join(tmpdir(), 'kindred-bench-'));
  try {
    const setup: Setup = {
      tables: createTables(scratch, folder),
      scratch,
      repeats: flags.repeats,
      workers: availableParallelism(),
      peer: flags.peer ?? resolve('tests/bench/peer.R'),
      baseline: flags.baseline,
      installed: R_PACKAGES.filter(hasRPackage),
    };
    console.log(`${describeSetup(setup)}\n`);
    const all: Findings = { timings: [], targets: [] };
    for (const name of flags.rows) {
      console.error(`Measuring ${name}…`);
      const { timings, targets } = await ROWS.get(name)!(setup);
      all.timings.push(...timings);
      all.targets.push(...targets);
    }
    process.stdout.write(formatFindings(all));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

new Command('npm run bench --')
  .description('Time Kindred beside an R pipeline, and print Markdown tables.')
  .argument('[folder]', 'holds tcga-brca1.csv and mlb-2016.csv (default: simulate tables of their shapes)', userPath)
  .option('--rows <names>', 'what to measure, separated by commas', rowList, ROW_NAMES)
  .option('--repeats <count>', 'how many times to run each process', count, 3)
  .option('--peer <script>', 'another R script that takes the arguments of tests/bench/peer.R', userPath)
  .option('--baseline <checkout>', 'another built checkout of Kindred to time as well', builtCheckout)
  .action(bench)
  .parseAsync()
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
