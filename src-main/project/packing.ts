import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { LIMITS } from '@shared/limits';
import { splitGroupingSchema } from '@shared/results/split';
import type { SplitGrouping, SplitNetwork } from '@shared/results/split';
import { z } from '@shared/schema';
import { InconsistencyError } from './problems';
import { storedRecord } from './records';

// A packed record is raw DEFLATE of three parts: the length of a JSON text as a little-endian uint32, that text, and
// float64 values. In the text, {"$floats": n} stands for a list of the next n of those values.
//
// Nothing is rounded. Edges and tests are left out only where the formulas below give back exactly what was computed.
// These formulas are part of the format, so they stay as they are whatever becomes of the engine's.

const MOST_BYTES = 256 * 2 ** 20;

/** Whole and rounded numbers are shorter as text. */
function suitsBinary(value: unknown): value is number[] {
  if (!Array.isArray(value) || value.length < 8 || value.some((item) => typeof item !== 'number')) return false;
  return String(value.slice(0, 8)).length > 100;
}

/**
 * Takes a square matrix's entries below the diagonal XOR those above it, which leaves a symmetric one half zeros.
 * Doing it again undoes it.
 */
function mirror(floats: Float64Array): Float64Array {
  const size = Math.sqrt(floats.length);
  if (!Number.isInteger(size)) return floats;
  const words = new Uint32Array(floats.buffer);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      for (let half = 0; half < 2; half++) words[2 * (i * size + j) + half] ^= words[2 * (j * size + i) + half];
    }
  }
  return floats;
}

export function pack(record: unknown): Buffer {
  const lists: Uint8Array[] = [];
  const json = JSON.stringify(record, (_, value: unknown) => {
    if (!suitsBinary(value)) return value;
    lists.push(new Uint8Array(mirror(Float64Array.from(value)).buffer));
    return { $floats: value.length };
  });
  const length = Buffer.alloc(4);
  length.writeUInt32LE(Buffer.byteLength(json));
  return deflateRawSync(Buffer.concat([length, Buffer.from(json), ...lists]), { level: 4 });
}

/** The record in a row of `stages` or `groupings`, not yet validated. */
export function unpack(row: unknown): unknown {
  const { value, packed } = storedRecord.parse(row);
  if (!packed) return JSON.parse(value);
  try {
    const bytes = inflateRawSync(packed, { maxOutputLength: MOST_BYTES });
    let end = 4 + bytes.readUInt32LE(0);
    return JSON.parse(bytes.toString('utf8', 4, end), (_, item: { $floats?: number } | null) => {
      if (item?.$floats === undefined) return item;
      const { buffer } = new Uint8Array(bytes.subarray(end, (end += 8 * item.$floats)));
      return Array.from(mirror(new Float64Array(buffer, 0, item.$floats)));
    });
  } catch {
    throw new InconsistencyError('a saved split cannot be unpacked');
  }
}

const slack = (x: number): number => Math.sqrt(2 * Math.max(0, 1 - x * x));
const EDGES = {
  f1: (x: number, y: number): number => slack(x) + slack(y),
  f2: (x: number, y: number): number => Math.sqrt(x * x + y * y),
};
const EDGE_NAMES = ['f2', 'f1'] as const;

function edgesOf(strength: number[], name: keyof typeof EDGES): number[] {
  const edges: number[] = [];
  strength.forEach((x, i) => strength.forEach((y, j) => edges.push(i === j ? 0 : EDGES[name](x, y))));
  return edges;
}

/** Edges that follow from the strengths are stored as the name of their function. */
export function shrinkNetwork(network: SplitNetwork): unknown {
  const { strength, edgeWeights } = network;
  const name = EDGE_NAMES.find((one) => edgesOf(strength, one).every((edge, at) => edge === edgeWeights[at]));
  return { ...network, edgeWeights: name ?? edgeWeights };
}

const shrunkNetwork = z.looseObject({
  strength: z.array(z.number()).max(LIMITS.vertices),
  edgeWeights: z.enum(EDGE_NAMES),
});

export function expandNetwork(stored: unknown): unknown {
  const { data } = shrunkNetwork.safeParse(stored);
  return data ? { ...data, edgeWeights: edgesOf(data.strength, data.edgeWeights) } : stored;
}

/** The tests of one step: their anchor and cut-off, and the vertices tested and those that joined, by their places. */
const stepSchema = z.object({
  step: z.int(),
  anchor: z.int(),
  cutoff: z.number(),
  tested: z.array(z.int()),
  joined: z.array(z.int()),
});
type Step = z.infer<typeof stepSchema>;

function testsOf(
  steps: Step[],
  tau: number,
  { names, metric, metricCovariance }: SplitNetwork,
): SplitGrouping['tests'] {
  const covariance = (i: number, j: number): number => metricCovariance[i * names.length + j];
  return steps.flatMap(({ step, anchor, cutoff, tested, joined }) =>
    tested.map((j) => {
      const difference = Math.abs(metric[anchor] - metric[j]);
      const variances = covariance(anchor, anchor) + covariance(j, j);
      const variance = variances - 2 * covariance(anchor, j);
      const standardError = variance > 1e-12 * variances ? Math.sqrt(variance) : 0;
      const statistic = standardError > 0 ? (difference - tau) / standardError : null;
      const pair = { step, anchor: names[anchor], name: names[j] };
      return { ...pair, difference, standardError, statistic, cutoff, joined: joined.includes(j) };
    }),
  );
}

/** Tests whose figures follow from the network are stored as their steps. */
export function shrinkGrouping(grouping: SplitGrouping, network: SplitNetwork, tau: number): unknown {
  const places = new Map(network.names.map((name, place) => [name, place]));
  const steps: Step[] = [];
  for (const { step, anchor, name, cutoff, joined } of grouping.tests) {
    if (steps.at(-1)?.step !== step) steps.push({ step, anchor: places.get(anchor)!, cutoff, tested: [], joined: [] });
    steps.at(-1)!.tested.push(places.get(name)!);
    if (joined) steps.at(-1)!.joined.push(places.get(name)!);
  }
  const isExact = testsOf(steps, tau, network).every((test, at) =>
    Object.entries(grouping.tests[at]).every(([field, value]) => test[field as keyof typeof test] === value),
  );
  return isExact ? { ...grouping, tests: { tau, steps } } : grouping;
}

const shrunkGrouping = z.looseObject({ tests: z.object({ tau: z.number(), steps: z.array(stepSchema) }) });

export function expandGrouping(stored: unknown, network: SplitNetwork): SplitGrouping {
  const { data } = shrunkGrouping.safeParse(stored);
  return splitGroupingSchema.parse(
    data ? { ...data, tests: testsOf(data.tests.steps, data.tests.tau, network) } : stored,
  );
}
