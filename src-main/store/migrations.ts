/** Entry i takes a database from format i to format i + 1. A released entry never changes. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE studies (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    description TEXT NOT NULL,
    notes TEXT NOT NULL DEFAULT '',
    tags TEXT NOT NULL DEFAULT '[]',
    created TEXT NOT NULL,
    status TEXT NOT NULL,
    version TEXT NOT NULL,
    backend TEXT NOT NULL,
    settings TEXT NOT NULL,
    f TEXT NOT NULL,
    dimension INTEGER NOT NULL,
    methods TEXT NOT NULL DEFAULT '[]',
    warnings TEXT NOT NULL DEFAULT '[]',
    run_count INTEGER NOT NULL DEFAULT 0,
    finished_count INTEGER NOT NULL DEFAULT 0,
    erase_after INTEGER
  ) STRICT;
  CREATE INDEX studies_by_date ON studies (created);
  CREATE INDEX studies_in_trash ON studies (erase_after) WHERE erase_after IS NOT NULL;

  CREATE TABLE combinations (
    study INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    position INTEGER NOT NULL,
    sweep TEXT NOT NULL,
    reference TEXT NOT NULL,
    refinements_left INTEGER NOT NULL,
    floor TEXT,
    settled INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (study, position)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE results (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    key TEXT NOT NULL,
    solver INTEGER NOT NULL,
    frames INTEGER NOT NULL,
    has_fields INTEGER NOT NULL,
    status TEXT,
    time REAL,
    seconds REAL,
    transforms INTEGER,
    message TEXT,
    error TEXT,
    round_off TEXT,
    energy TEXT,
    observables TEXT,
    warnings TEXT,
    provenance TEXT,
    frame_times TEXT,
    series TEXT,
    checkpoint TEXT
  ) STRICT;
  CREATE INDEX results_by_key ON results (key);

  CREATE TABLE chunks (
    result INTEGER NOT NULL REFERENCES results ON DELETE CASCADE,
    slot INTEGER NOT NULL,
    part INTEGER NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (result, slot, part)
  ) STRICT;

  CREATE TABLE runs (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    study INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    combination INTEGER NOT NULL,
    role TEXT NOT NULL,
    created TEXT NOT NULL,
    method TEXT NOT NULL,
    n TEXT NOT NULL,
    steps INTEGER NOT NULL,
    step REAL NOT NULL,
    key TEXT NOT NULL,
    work REAL NOT NULL,
    status TEXT NOT NULL DEFAULT 'queued',
    owner TEXT,
    crashes INTEGER NOT NULL DEFAULT 0,
    result INTEGER REFERENCES results,
    reused INTEGER NOT NULL DEFAULT 0,
    measured INTEGER NOT NULL DEFAULT 0,
    error TEXT,
    message TEXT,
    name TEXT NOT NULL DEFAULT '',
    notes TEXT NOT NULL DEFAULT '',
    tags TEXT NOT NULL DEFAULT '[]',
    erase_after INTEGER,
    input TEXT NOT NULL
  ) STRICT;
  CREATE INDEX runs_by_status ON runs (study, status);
  CREATE INDEX runs_by_combination ON runs (study, combination, role, status, measured);
  CREATE INDEX runs_by_date ON runs (created);
  CREATE INDEX runs_by_result ON runs (result);
  CREATE INDEX runs_in_progress ON runs (key) WHERE status = 'running';
  CREATE INDEX runs_in_trash ON runs (erase_after) WHERE erase_after IS NOT NULL;

  CREATE TRIGGER count_new_run AFTER INSERT ON runs WHEN new.role = 'run' AND new.erase_after IS NULL BEGIN
    UPDATE studies SET
      run_count = run_count + 1,
      finished_count = finished_count + (new.status IN ('done', 'diverged', 'failed'))
    WHERE seq = new.study;
  END;
  CREATE TRIGGER count_changed_run AFTER UPDATE OF status, erase_after ON runs
  WHEN new.role = 'run' AND NOT (old.status = 'queued' AND new.status = 'running') BEGIN
    UPDATE studies SET
      run_count = run_count + (new.erase_after IS NULL) - (old.erase_after IS NULL),
      finished_count = finished_count
        + (new.erase_after IS NULL AND new.status IN ('done', 'diverged', 'failed'))
        - (old.erase_after IS NULL AND old.status IN ('done', 'diverged', 'failed'))
    WHERE seq = new.study;
  END;

  CREATE TABLE blobs (hash TEXT PRIMARY KEY, bytes BLOB NOT NULL) STRICT;

  CREATE TABLE attachments (
    study INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    hash TEXT NOT NULL REFERENCES blobs,
    PRIMARY KEY (study, kind, name, hash)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX attachments_by_hash ON attachments (hash);

  CREATE TABLE workers (
    study INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    owner TEXT NOT NULL,
    PRIMARY KEY (study, owner)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE submissions (
    seq INTEGER PRIMARY KEY,
    study INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    job TEXT NOT NULL,
    directory TEXT NOT NULL,
    tasks INTEGER NOT NULL
  ) STRICT;

  CREATE TABLE preferences (key TEXT PRIMARY KEY, value BLOB NOT NULL) STRICT;
  `,
  `
  ALTER TABLE results ADD COLUMN doubts TEXT;
  ALTER TABLE results ADD COLUMN statistics TEXT;
  ALTER TABLE results ADD COLUMN choice TEXT;
  ALTER TABLE runs ADD COLUMN doubted INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE runs ADD COLUMN estimate TEXT;
  ALTER TABLE studies ADD COLUMN diverged_count INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE studies ADD COLUMN doubted_count INTEGER NOT NULL DEFAULT 0;
  UPDATE studies SET diverged_count = (
    SELECT count(*) FROM runs WHERE study = studies.seq AND status = 'diverged' AND role = 'run' AND erase_after IS NULL
  );

  CREATE TRIGGER count_new_trouble AFTER INSERT ON runs
  WHEN new.role = 'run' AND new.erase_after IS NULL AND (new.status = 'diverged' OR new.doubted) BEGIN
    UPDATE studies SET
      diverged_count = diverged_count + (new.status = 'diverged'),
      doubted_count = doubted_count + new.doubted
    WHERE seq = new.study;
  END;
  CREATE TRIGGER count_changed_trouble AFTER UPDATE OF status, doubted, erase_after ON runs
  WHEN new.role = 'run' AND ('diverged' IN (old.status, new.status) OR old.doubted OR new.doubted) BEGIN
    UPDATE studies SET
      diverged_count = diverged_count
        + (new.erase_after IS NULL AND new.status = 'diverged') - (old.erase_after IS NULL AND old.status = 'diverged'),
      doubted_count = doubted_count
        + (new.erase_after IS NULL AND new.doubted) - (old.erase_after IS NULL AND old.doubted)
    WHERE seq = new.study;
  END;

  CREATE TABLE comparisons (name TEXT PRIMARY KEY, saved TEXT NOT NULL, ids TEXT NOT NULL, view TEXT NOT NULL) STRICT;
  `,
];
