import { attach, attachmentsOf } from './attachments';
import { keyOf } from './insert';
import { inputOf } from './results';
import type { CombinationRow, RunRow, StudyRow } from './rows';
import type { Store } from './store';

export const hasResult = ({ status }: Pick<RunRow, 'status'>): boolean => status === 'done' || status === 'diverged';

/** Copies studies between stores, without what is deleted or belongs to a process or a cluster at work on them. */
export class StudyCopier {
  /** Where each result went, since several runs may share one. */
  private readonly results = new Map<number, number>();

  constructor(
    private readonly from: Store,
    private readonly to: Store,
  ) {}

  private insert(table: string, row: object): number {
    const columns = Object.keys(row).filter((column) => column !== 'seq');
    const sql = `INSERT INTO ${table} (${columns.join()}) VALUES (${columns.map((column) => `@${column}`).join()})`;
    return Number(this.to.run(sql, row).lastInsertRowid);
  }

  private copyResult(seq: number, key: string): number {
    if (!this.results.has(seq)) {
      const row = this.from.get<object>('SELECT * FROM results WHERE seq = ?', seq);
      const result = this.insert('results', { ...row, key, checkpoint: null });
      for (const chunk of this.from.iterate<object>('SELECT * FROM chunks WHERE result = ? AND slot >= 0', seq)) {
        this.insert('chunks', { ...chunk, result });
      }
      this.results.set(seq, result);
    }
    return this.results.get(seq) as number;
  }

  /** Call it within a write. */
  copy(original: StudyRow): void {
    const { from, to } = this;
    const status = ['running', 'submitted'].includes(original.status) ? 'interrupted' : original.status;
    // Triggers count the runs as they arrive.
    const counts = { run_count: 0, finished_count: 0, diverged_count: 0, doubted_count: 0 };
    const study = this.insert('studies', { ...original, status, ...counts });
    for (const row of from.all<CombinationRow>('SELECT * FROM combinations WHERE study = ?', original.seq)) {
      this.insert('combinations', { ...row, study });
    }
    const runs = 'SELECT * FROM runs WHERE study = ? AND erase_after IS NULL ORDER BY seq';
    for (const run of from.iterate<RunRow>(runs, original.seq)) {
      const key = keyOf(inputOf(run), original.backend);
      const result = hasResult(run) ? this.copyResult(run.result as number, key) : null;
      this.insert('runs', {
        ...run,
        study,
        key,
        result,
        owner: null,
        status: run.status === 'running' ? 'queued' : run.status,
      });
    }
    for (const kind of ['study', 'file', 'values'] as const) {
      for (const attachment of attachmentsOf(from, original.seq, kind)) attach(to, study, attachment);
    }
  }
}
