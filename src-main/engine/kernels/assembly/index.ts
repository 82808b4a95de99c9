// AssemblyScript, compiled to WebAssembly with 64-bit SIMD. ../kernels.ts describes each export.
export { factorize, invertFactor } from './cholesky';
export { addCrossProducts, mirror } from './cross-products';
export { heldOutError, solve, steepest } from './descent';
export { readFit } from './path';
export { setPenalty } from './penalty';
export { weightedCovariance } from './resample';
export { tallPath } from './tall-path';
export { addCombination, dot } from './vectors';
export { wideColumns, widePath } from './wide-path';
// ../../search/chains.ts describes these.
export * from './search';
