import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { dot } from '@main/engine/moments';
import { combineColumns, gram } from '@main/engine/matrices';
import { createRandom } from '@main/engine/random';
import { normalColumn, normalColumns } from '@main/engine/studies/simulate';
import { expectClose } from './tables';

it('gives the products of plain loops, at any number of rows and columns', async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 400 }), fc.integer({ min: 1, max: 11 }), (rows, size) => {
      const random = createRandom(rows, size);
      const columns = normalColumns(rows, size, random);
      const matrix = normalColumn(size * size, random);
      expectClose(
        gram(columns),
        columns.flatMap((a) => columns.map((b) => dot(a, b) / rows)),
        1e-13,
      );
      const combined = combineColumns(columns, matrix);
      expect(combined).toHaveLength(size);
      combined.forEach((column, j) => {
        const plain = column.map((_, i) => columns.reduce((sum, x, k) => sum + matrix[j * size + k] * x[i], 0));
        expectClose(column, plain, 1e-12);
      });
    }),
  );
});
