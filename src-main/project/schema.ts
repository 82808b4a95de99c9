/** "KNDR", in the header of every project file. */
export const APPLICATION_ID = 0x4b4e4452;

/**
 * Entry i takes a project from format i to format i + 1. A released entry never changes: add another, and a saved
 * project of the new format to tests/fixtures/projects. The JSON columns follow the schemas in src-shared.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE datasets (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    row_count INTEGER NOT NULL,
    column_count INTEGER NOT NULL,
    fingerprint TEXT NOT NULL, -- SHA-256 of the columns, checked whenever they are loaded
    source TEXT NOT NULL,      -- JSON: the file that it came from, and the import options
    notes TEXT NOT NULL,       -- JSON: what the importer guessed or noticed
    setup TEXT NOT NULL,       -- JSON: the settings on the Set-up screen
    deleted_at TEXT            -- set while a deletion can still be undone
  ) STRICT;

  -- A row for each column of a dataset, because an SQLite table has at most 2,000 columns.
  CREATE TABLE columns (
    dataset_id INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
    position INTEGER NOT NULL, -- from 0
    name TEXT NOT NULL,
    kind TEXT NOT NULL,        -- numeric, categorical, identifier, date or empty
    missing INTEGER NOT NULL,
    mean REAL,
    level_count INTEGER,
    levels TEXT,               -- JSON: the distinct texts; NULL if numeric
    cells BLOB NOT NULL,       -- little-endian: float64 with NaN for a gap, or int32 into levels with -1 for a gap
    PRIMARY KEY (dataset_id, position)
  ) STRICT;

  CREATE TABLE sweeps (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    dataset_id INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
    axes TEXT NOT NULL         -- JSON: the swept settings and their values
  ) STRICT;

  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    dataset_id INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
    sweep_id INTEGER REFERENCES sweeps,
    name TEXT NOT NULL,
    annotation TEXT NOT NULL DEFAULT '',
    starred INTEGER NOT NULL DEFAULT 0,
    status TEXT NOT NULL,      -- queued, running, done, failed, cancelled or interrupted
    error TEXT,
    owner TEXT,                -- JSON: the process at work on it; if that is gone, the run was interrupted
    settings TEXT NOT NULL,    -- JSON
    fingerprint TEXT NOT NULL,
    engine_version TEXT NOT NULL,
    prepare_key TEXT NOT NULL, -- this and the next two name its rows in stages
    select_key TEXT NOT NULL,
    network_key TEXT NOT NULL,
    created_at TEXT NOT NULL,  -- ISO 8601, UTC
    seconds REAL,
    group_sizes TEXT,          -- JSON
    deleted_at TEXT
  ) STRICT;

  -- Written in the transaction that marks the run done. Models and baselines are added on request.
  CREATE TABLE results (
    run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    analysis TEXT NOT NULL,    -- JSON
    models TEXT,               -- JSON
    baselines TEXT             -- JSON
  ) STRICT;

  CREATE TABLE groupings (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    split INTEGER NOT NULL,    -- from 0
    value TEXT NOT NULL,       -- JSON: the split's groups and tests
    PRIMARY KEY (run_id, split)
  ) STRICT;

  -- Work that runs share. The key is a hash of the engine version, the data and the settings that the stage reads.
  CREATE TABLE stages (
    key TEXT NOT NULL,
    part TEXT NOT NULL,        -- summary, selection, path or network
    split INTEGER NOT NULL,    -- 0 for a summary
    value TEXT NOT NULL,       -- JSON
    PRIMARY KEY (key, part, split)
  ) STRICT;
  `,
  `
  -- New settings: family, event, positive, covariates, compute, where, minLevel, grouping, probability, and the pooled
  -- aggregation. New import options: member, extraField, columnMissingCodes, levelOrder and ticks. New stage part: search.
  -- A pooled run has its group_sizes, and its rows in results and groupings, as soon as it has an answer.

  ALTER TABLE columns ADD COLUMN numbers TEXT; -- JSON: the number that each level stands for, if they stand for any

  -- Updating a dataset moves its former data to a row of their own, for as long as a run has their fingerprint.
  ALTER TABLE datasets ADD COLUMN former_of INTEGER REFERENCES datasets ON DELETE CASCADE;

  -- Every file that a dataset was read from, so that no export replaces it. Size and time find it after a renaming.
  CREATE TABLE sources (
    dataset_id INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
    path TEXT NOT NULL,
    stamp TEXT NOT NULL,       -- its size and the time of its last change; '' if unknown
    PRIMARY KEY (dataset_id, path, stamp)
  ) STRICT;
  INSERT INTO sources SELECT id, source ->> 'path', '' FROM datasets WHERE json_valid(source) AND source ->> 'path' NOTNULL;

  -- New rows leave value empty and fill packed, whose layout is described in packing.ts.
  ALTER TABLE stages ADD COLUMN packed BLOB;
  ALTER TABLE groupings ADD COLUMN packed BLOB;
  `,
];
