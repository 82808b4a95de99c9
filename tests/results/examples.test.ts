import { expect, test } from 'vitest';
import { loadExamples } from '@main/api/examples';
import { analyzeDesign } from '@main/engine/analyze';
import { prepareDesign } from '@main/engine/prepare/prepare';
import { readTable } from '@main/import/read-table';

const examples = loadExamples('resources');

/** As in resources/examples/NOTICE.md. */
const PLANTED = {
  planted: [
    'irrigation_mm nitrogen_kg soil_depth_cm sunshine_hours',
    'organic_matter_pct phosphorus_kg soil_moisture_pct soil_temperature_c',
    'aphids_per_plant leaf_rust_pct slugs_per_trap weed_cover_pct',
  ],
  cancellations: [
    'monthly_fee outage_minutes',
    'rival_offers support_wait_minutes',
    'discount_pct hours_online speed_mbps',
  ],
  pumps: [
    'bearing_temperature_c starts_per_day vibration_mm_s',
    'load_pct misalignment_um',
    'oil_pressure_kpa services_per_year',
  ],
  factorial: ['catalyst pressure temperature', 'solvent stirring', 'supplier vessel'],
};

test.each(examples)('$id is as its entry says, and gives groups on all its rows', async (example) => {
  const { table, notes } = await readTable(example.file, example.options ?? {});
  expect([table.rows, table.columns.length]).toEqual([example.rows, example.columns]);
  expect(notes.filter(({ level }) => level === 'warning')).toEqual([]);

  const settings = { ...example.settings, splits: 5 };
  expect(settings).toMatchObject({ aggregate: 'pooled', grouping: 'joint' });
  const { groups, rowsUsed } = analyzeDesign(prepareDesign(table, settings), settings);
  expect(rowsUsed).toBe(example.rows);
  expect(groups.length).toBeGreaterThan(1);
  if (example.id in PLANTED)
    expect(groups.map(({ members }) => [...members].sort().join(' '))).toEqual(PLANTED[example.id]);
});
