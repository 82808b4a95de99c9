import { readFileSync } from 'node:fs';
import { analyzeWithSplits } from '@main/engine/analyze';
import { computeBaselines } from '@main/engine/baselines/baselines';
import { evaluateModelFold, modelFoldCount, summarizeModels } from '@main/engine/models/held-out';
import { prepareDesign } from '@main/engine/prepare/prepare';
import { selectPredictors } from '@main/engine/selection/select';
import type { ExportSource } from '@main/export/source';
import type { Settings } from '@shared/settings/definitions';
import { resolveSettings } from '@shared/settings/rules';
import { summarizeColumn } from '@shared/table';
import type { Table } from '@shared/table';
import { simulate } from '../support/simulated';

/** The first name is the response's. */
export function simulatedTable(names: string[], beta: number[], rows = 400): Table {
  const { response, columns } = simulate(1, rows, names.length - 1, beta);
  return { rows, columns: [response, ...columns].map((values, j) => ({ name: names[j], kind: 'numeric', values })) };
}

/** Simulated: x1, x2 and x3 are near copies, and x8 only tracks age. */
export function standInsTable(): Table {
  const lines = readFileSync('tests/fixtures/reference/standins.csv', 'utf8').trim().split('\n');
  const [names, ...rows] = lines.map((line) => line.trim().split(','));
  const column = (j: number) => Float64Array.from(rows, (row) => Number(row[j]));
  return { rows: rows.length, columns: names.map((name, j) => ({ name, kind: 'numeric', values: column(j) })) };
}

/** A real run on the table, as a project would hand it to an export. */
export function sourceOf(
  table: Table,
  given: Partial<Settings>,
  { name = 'Run 1', followUp = false, splitsDone = undefined as number | undefined } = {},
): ExportSource {
  const settings = resolveSettings({ response: table.columns[0].name, splits: 10, ...given });
  const design = prepareDesign(table, settings);
  const { analysis, records: splits } = analyzeWithSplits(design, {
    ...settings,
    splits: splitsDone ?? settings.splits,
  });
  const folds = () =>
    Array.from({ length: modelFoldCount(design, settings) }, (_, k) => evaluateModelFold(design, settings, k));
  const fingerprint = '0123456789abcdef';
  return {
    run: {
      id: 1,
      datasetId: 1,
      sweepId: null,
      name,
      annotation: '',
      starred: false,
      status: 'done',
      error: null,
      settings,
      fingerprint,
      engineVersion: '1',
      createdAt: '2025-03-04T05:06:07.000Z',
      seconds: 0.5,
      groupSizes: analysis.groups.map(({ members }) => members.length),
      analysis,
      models: followUp ? summarizeModels(design, settings, analysis, folds()) : null,
      baselines: followUp ? computeBaselines(design, settings, analysis) : null,
    },
    dataset: {
      id: 1,
      name,
      rows: table.rows,
      columnCount: table.columns.length,
      fingerprint,
      source: { path: '/private/folder/data.csv', fileName: 'data.csv', options: {} },
      columns: table.columns.map(summarizeColumn),
      notes: [],
      setup: settings,
    },
    table: () => table,
    split: (index) => ({ ...splits[index], path: selectPredictors(design, settings, index).path }),
  };
}
