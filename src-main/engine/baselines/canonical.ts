import { SingularValueDecomposition } from 'ml-matrix';
import { addMultiple, dot } from '../moments';
import { columnPoints } from './correlations';

interface Cluster {
  members: number[];
  /** Orthonormal vectors that span the members. */
  basis: Float64Array[];
  /** The canonical correlation with each cluster that was formed before it. */
  closeness: Map<Cluster, number>;
}

/**
 * Agglomerative clustering after Bühlmann and others (2013): merge the two clusters with the largest canonical
 * correlation until `groups` are left. No standard linkage gives this, since it does not follow from pairwise distances.
 */
export function canonicalLabels(columns: Float64Array[], groups: number): number[] {
  const clusters = new Set<Cluster>();
  const add = (members: number[], basis: Float64Array[]): void => {
    const closeness = new Map([...clusters].map((other) => [other, canonicalCorrelation(basis, other.basis)]));
    clusters.add({ members, basis, closeness });
  };
  columnPoints(columns).forEach((point, column) => add([column], [Float64Array.from(point)]));

  while (clusters.size > groups) {
    const [first, second] = closestPair(clusters);
    for (const cluster of [first, second]) {
      clusters.delete(cluster);
      cluster.closeness.clear();
    }
    add([...first.members, ...second.members], extendBasis(first.basis, second.basis));
  }

  const labels = columns.map(() => 0);
  [...clusters].forEach(({ members }, index) => members.forEach((member) => (labels[member] = index + 1)));
  return labels;
}

function closestPair(clusters: Set<Cluster>): Cluster[] {
  let best = { pair: [] as Cluster[], correlation: -1 };
  for (const cluster of clusters) {
    for (const [other, correlation] of cluster.closeness) {
      if (clusters.has(other) && correlation > best.correlation) best = { pair: [cluster, other], correlation };
    }
  }
  return best.pair;
}

function canonicalCorrelation(first: Float64Array[], second: Float64Array[]): number {
  const cosines = first.map((a) => second.map((b) => dot(a, b)));
  if (first.length === 1 || second.length === 1) return Math.hypot(...cosines.flat());
  const options = { computeLeftSingularVectors: false, computeRightSingularVectors: false, autoTranspose: true };
  return new SingularValueDecomposition(cosines, options).norm2;
}

/** A vector that keeps less than this of its length lies in the span already. */
const DEPENDENT = 1e-6;

function extendBasis(basis: Float64Array[], vectors: Float64Array[]): Float64Array[] {
  const extended = [...basis];
  for (const vector of vectors) {
    const rest = vector.slice();
    for (const unit of extended) addMultiple(rest, -dot(rest, unit), unit);
    const length = Math.sqrt(dot(rest, rest));
    if (length > DEPENDENT) extended.push(rest.map((value) => value / length));
  }
  return extended;
}
