/** What a study may ask for. Each is checked before any large allocation. */
export const LIMITS = {
  gridCells: 2 ** 24,
  steps: 1e9,
  runs: 100_000,
  studyBytes: 2 ** 20,
  formulaLength: 10_000,
  formulaDepth: 200,
  frames: 10_000,
  /** Grid points over all frames of one run: 16 GiB of u and v. */
  framePoints: 2 ** 30,
  /** Numbers in a run's series, over all its columns. */
  samples: 5_000_000,
  splittingStages: 64,
  fields: 8,
  observables: 100,
  parameters: 1000,
} as const;

export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
