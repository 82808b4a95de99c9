import { resolve } from 'node:path';
import { counted } from '@shared/words';
import type { Command } from './processes';
import type { TableFile, Tables } from './tables';

export const SPLITS = 20;

export const R_PACKAGES = ['ncvreg', 'glmnet', 'susieR'] as const;
export type RPackage = (typeof R_PACKAGES)[number];

export interface Setup {
  tables: Tables;
  scratch: string;
  repeats: number;
  workers: number;
  peer: string;
  /** Another checkout of Kindred, built. */
  baseline?: string;
  installed: RPackage[];
}

export interface Work {
  table: TableFile;
  splits?: number;
  preset?: 'recommended';
  screenVariance?: number;
  screenCorrelation?: number;
  bootstrap?: number;
}

export const genesWork = (tables: Tables): Work => ({ table: tables.genes(), screenCorrelation: 500, bootstrap: 500 });
export const baseballWork = (tables: Tables): Work => ({ table: tables.baseball(), bootstrap: 500 });

export function labelOf({ table, splits, preset, screenVariance, screenCorrelation, bootstrap }: Work): string {
  const screens = [screenVariance, screenCorrelation]
    .flatMap((size) => size?.toLocaleString('en') ?? [])
    .join(' then ');
  const parts = [
    preset,
    screens && `screened to ${screens}`,
    bootstrap && 'bootstrap',
    splits && counted(splits, 'split'),
  ];
  return [table.label, ...parts].filter(Boolean).join(', ');
}

export function kindredCommand(work: Work, workers: number, checkout = '.'): Command {
  const { table, splits = SPLITS, preset, screenVariance, screenCorrelation, bootstrap } = work;
  const flags = {
    response: table.response,
    exclude: table.exclude.join(','),
    preset,
    splits,
    workers,
    'screen-variance': screenVariance,
    'screen-correlation': screenCorrelation,
    covariance: bootstrap && 'bootstrap',
    bootstrap,
  };
  const words = Object.entries(flags).flatMap(([name, value]) => (value ? [`--${name}`, String(value)] : []));
  return [
    process.execPath,
    resolve(checkout, 'src-main/hosts/cli/kindred.cjs'),
    'analyze',
    table.path,
    ...words,
    '--json',
  ];
}

export function peerCommand(work: Work, peer: string, solver: RPackage): Command {
  const { table, splits = SPLITS, screenVariance: variance, screenCorrelation: screen, bootstrap } = work;
  if (solver === 'susieR') return ['Rscript', resolve('tests/bench/susie.R'), table.path, table.response];
  const options = { exclude: table.exclude.join(','), splits, variance, screen, bootstrap, solver };
  const words = Object.entries(options).flatMap(([name, value]) => (value ? `${name}=${value}` : []));
  return ['Rscript', peer, table.path, table.response, ...words];
}
