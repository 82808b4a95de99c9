import { groupColour } from '@shared/figures/palette';
import type { FinishedRun } from '@shared/project';
import { markup } from './markup';
import type { Markup } from './markup';
import { splitShares } from './tables';

/** The attributes of each kind of element, with their GraphML types. */
const KEYS = {
  graph: { run: 'string', response: 'string' },
  node: {
    name: 'string',
    label: 'string',
    group: 'int',
    colour: 'string',
    stable: 'boolean',
    selectedShare: 'double',
    groupedShare: 'double',
    estimate: 'double',
    standardError: 'double',
    strength: 'double',
    metric: 'double',
    standing: 'string',
    probability: 'double',
    standIns: 'string',
    coefficient: 'double',
    coefficientError: 'double',
    plainCorrelation: 'double',
  },
  edge: { weight: 'double', agreement: 'double', correlation: 'double' },
} as const;

type Values<Kind extends keyof typeof KEYS> = { [Key in keyof (typeof KEYS)[Kind]]?: string | number | boolean | null };

function data<Kind extends keyof typeof KEYS>(kind: Kind, values: Values<Kind>): Markup[] {
  return Object.keys(KEYS[kind]).flatMap((key) => {
    const value = values[key as keyof Values<Kind>] ?? null;
    return value === null ? [] : [markup`<data key="${key}">${String(value)}</data>`];
  });
}

/** The stable predictors and the near misses, with an edge for each pair that has a weight. */
export function* graphml({ name: run, analysis }: FinishedRun): Generator<string> {
  const { pairs, predictors, response, splitCount } = analysis;
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  for (const [kind, keys] of Object.entries(KEYS)) {
    for (const [key, type] of Object.entries(keys)) {
      yield `  <key id="${key}" for="${kind}" attr.name="${key}" attr.type="${type}"/>\n`;
    }
  }
  yield markup`  <graph id="G" edgedefault="undirected">\n    ${data('graph', { run, response })}\n`.text;

  const byName = new Map(predictors.map((predictor) => [predictor.name, predictor]));
  for (const [i, name] of pairs.names.entries()) {
    const predictor = byName.get(name)!;
    const values = {
      ...predictor,
      ...splitShares(predictor, analysis),
      standIns: predictor.standIns?.join(', '),
      label: name,
      group: predictor.group ?? 0,
      colour: groupColour(predictor.group),
    };
    yield markup`    <node id="n${i}">${data('node', values)}</node>\n`.text;
  }
  for (const [i, weights] of pairs.weight.entries()) {
    const edges = weights.map((weight, j) => {
      if (j <= i || weight === null) return null;
      const values = {
        weight,
        agreement: splitCount > 1 ? pairs.agreement[i][j] : null,
        correlation: pairs.correlation?.[i][j],
      };
      return markup`    <edge source="n${i}" target="n${j}">${data('edge', values)}</edge>\n`;
    });
    yield markup`${edges}`.text;
  }
  yield '  </graph>\n</graphml>\n';
}
