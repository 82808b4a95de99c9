import { resolve } from 'node:path';
import type { Command } from './processes';
import type { TableFile, Tables } from './tables';

export const SPLITS = 20;

export type Solver = 'ncvreg' | 'glmnet';

export interface Setup {
  tables: Tables;
  scratch: string;
  repeats: number;
  workers: number;
  peer: string;
  /** The R packages that are installed, the preferred one first. */
  solvers: Solver[];
}

/** An analysis that both programs can do. */
export interface Work {
  table: TableFile;
  screenVariance?: number;
  screenCorrelation?: number;
  bootstrap?: number;
}

export const genesWork = (tables: Tables): Work => ({ table: tables.genes(), screenCorrelation: 500, bootstrap: 500 });
export const baseballWork = (tables: Tables): Work => ({ table: tables.baseball(), bootstrap: 500 });

export function labelOf({ table, screenVariance, screenCorrelation, bootstrap }: Work): string {
  const screens = [screenVariance, screenCorrelation]
    .flatMap((size) => size?.toLocaleString('en') ?? [])
    .join(' then ');
  return [table.label, screens && `screened to ${screens}`, bootstrap && 'bootstrap'].filter(Boolean).join(', ');
}

export function kindredCommand(work: Work, workers: number, ...more: string[]): Command {
  const { table, screenVariance, screenCorrelation, bootstrap } = work;
  const flags = {
    response: table.response,
    exclude: table.exclude.join(','),
    splits: SPLITS,
    workers,
    'screen-variance': screenVariance,
    'screen-correlation': screenCorrelation,
    covariance: bootstrap && 'bootstrap',
    bootstrap,
  };
  const words = Object.entries(flags).flatMap(([name, value]) => (value ? [`--${name}`, String(value)] : []));
  return [
    process.execPath,
    resolve('src-main/hosts/cli/kindred.cjs'),
    'analyze',
    table.path,
    ...words,
    '--json',
    ...more,
  ];
}

export function peerCommand(work: Work, peer: string, solver: Solver): Command {
  const { table, screenVariance: variance, screenCorrelation: screen, bootstrap } = work;
  const options = { exclude: table.exclude.join(','), splits: SPLITS, variance, screen, bootstrap, solver };
  const words = Object.entries(options).flatMap(([name, value]) => (value ? `${name}=${value}` : []));
  return ['Rscript', peer, table.path, table.response, ...words];
}
