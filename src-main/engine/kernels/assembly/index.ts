// AssemblyScript, compiled to WebAssembly with 64-bit SIMD. ../kernels.ts describes each export.
export { beginPath } from './active-set';
export { factorize, invertFactor } from './cholesky';
export { addCrossProducts, mirror } from './cross-products';
export { solve } from './descent';
export { quadraticForm, residualTerms, sumOfSquaredRows, trainingColumn } from './least-squares';
export { setPenalty } from './penalty';
export { weightedCovariance } from './resample';
export { addCombination, addSquares } from './vectors';
// ../../search/chains.ts describes these.
export * from './search';
