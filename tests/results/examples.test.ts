import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyzeDesign } from '@main/engine/analyze';
import { prepareDesign } from '@main/engine/prepare/prepare';
import { readTable } from '@main/import/read-table';
import { resolveSettings } from '@shared/settings/rules';

const examples = JSON.parse(readFileSync('resources/examples/index.json', 'utf8'));

/** As in resources/examples/NOTICE.md. */
const PLANTED = {
  planted: [
    'irrigation_mm nitrogen_kg soil_depth_cm sunshine_hours',
    'organic_matter_pct phosphorus_kg soil_moisture_pct soil_temperature_c',
    'aphids_per_plant leaf_rust_pct slugs_per_trap weed_cover_pct',
  ],
  factorial: ['catalyst pressure temperature', 'solvent stirring', 'supplier vessel'],
};

test.each(examples)('$id is as its entry says, and gives groups on all its rows', async (example) => {
  const { table, notes } = await readTable(`resources/examples/${example.file}`, example.options ?? {});
  expect([table.rows, table.columns.length]).toEqual([example.rows, example.columns]);
  expect(notes.filter(({ level }) => level === 'warning')).toEqual([]);

  const settings = resolveSettings({ ...example.settings, splits: 20 });
  const { groups, rowsUsed } = analyzeDesign(prepareDesign(table, settings), settings);
  expect(rowsUsed).toBe(example.rows);
  expect(groups.length).toBeGreaterThan(1);
  if (example.id in PLANTED)
    expect(groups.map(({ members }) => [...members].sort().join(' '))).toEqual(PLANTED[example.id]);
});
