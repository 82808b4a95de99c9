import { closeSync, existsSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom } from '@main/engine/random';
import { hasRPackage, timeProcess } from './processes';

export interface TableFile {
  label: string;
  path: string;
  response: string;
  exclude: string[];
}

interface Shape {
  rows: number;
  predictors: number;
  /** Each predictor is a mix of two of these, which explain `common` of its variance. */
  factors: number;
  common: number;
  effects: number[];
}

const THREE_GROUPS = [1, 1, 1, -1, -1, -1, 2, 2, 2];
/** A few clear effects and a long tail of faint ones keep the paths as busy as gene expression does. */
const FADING = Array.from({ length: 150 }, (_, j) => (j % 2 ? -0.7 : 0.7) / Math.sqrt(1 + j));

const GENES = { rows: 530, predictors: 1490, factors: 8, common: 0.5, effects: FADING };
const BASEBALL = { rows: 306, predictors: 30, factors: 4, common: 0.95, effects: [...THREE_GROUPS, 1, 2, -1] };
const MARKERS = { rows: 333, predictors: 134, factors: 4, common: 0.6, effects: FADING.slice(0, 20) };
const HOUSES = { rows: 2930, predictors: 270, factors: 8, common: 0.6, effects: FADING };

function writeSimulated(path: string, { rows, predictors, factors, common, effects }: Shape): void {
  const random = createRandom(1, 'benchmark');
  const columns = Array.from({ length: predictors }, (_, j) => ({
    first: j % factors,
    second: (j + 1 + random.integer(factors - 1)) % factors,
    angle: 2 * Math.PI * random.uniform(),
    // The predictors that matter vary most, so that a variance screen keeps them.
    scale: j < effects.length ? 2 : 0.5 + 1.5 * random.uniform(),
  }));
  const file = openSync(path, 'w');
  writeSync(file, `y,${columns.map((_, j) => `x${j + 1}`).join(',')}\n`);
  for (let row = 0; row < rows; row++) {
    const factor = Array.from({ length: factors }, () => random.normal());
    const values = columns.map(({ first, second, angle }) => {
      const mix = Math.cos(angle) * factor[first] + Math.sin(angle) * factor[second];
      return Math.sqrt(common) * mix + Math.sqrt(1 - common) * random.normal();
    });
    const y = effects.reduce((sum, effect, j) => sum + effect * values[j], random.normal());
    const cells = [y, ...values.map((value, j) => value * columns[j].scale)];
    writeSync(file, `${cells.map((cell) => Math.round(cell * 1e4) / 1e4).join(',')}\n`);
  }
  closeSync(file);
}

/** The benchmark's tables. A simulated one is written to `scratch` when it is first asked for. */
export function createTables(scratch: string, dataFolder?: string) {
  function simulated(shape: Shape): TableFile {
    const path = join(scratch, `${shape.rows}x${shape.predictors}.csv`);
    if (!existsSync(path)) writeSimulated(path, shape);
    const size = [shape.rows, shape.predictors].map((count) => count.toLocaleString('en')).join(' × ');
    return { label: `Simulated ${size}`, path, response: 'y', exclude: [] };
  }

  function real(name: string, response: string, exclude: string[], standIn: Shape): TableFile {
    if (!dataFolder) return simulated(standIn);
    const path = join(dataFolder, name);
    if (!existsSync(path)) throw new Error(`${path} does not exist. Leave out the folder to use simulated tables.`);
    return { label: name, path, response, exclude };
  }

  function fromModeldata(name: string, response: string, standIn: Shape): TableFile {
    if (!hasRPackage('modeldata')) return simulated(standIn);
    const path = join(scratch, `${name}.csv`);
    timeProcess(['Rscript', '-e', `write.csv(modeldata::${name}, commandArgs(TRUE), row.names = FALSE)`, path]);
    return { label: name, path, response, exclude: [] };
  }

  return {
    genes: () => real('tcga-brca1.csv', 'BRCA1', [], GENES),
    baseball: () => real('mlb-2016.csv', 'WAR', ['PA', 'Salary'], BASEBALL),
    markers: () => fromModeldata('ad_data', 'tau', MARKERS),
    houses: () => fromModeldata('ames', 'Sale_Price', HOUSES),
    wide: (predictors: number) => simulated({ ...GENES, rows: 200, predictors }),
    paper: () => simulated({ ...GENES, rows: 536, predictors: 17_814 }),
    tall: (rows: number) => simulated({ rows, predictors: 200, factors: 8, common: 0.3, effects: THREE_GROUPS }),
  };
}

export type Tables = ReturnType<typeof createTables>;
