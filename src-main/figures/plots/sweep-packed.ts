// A sweep's plot as plain data, which the service can send to a window.
import type { Heat, Mark, Plot } from './plot';

const MARKS: (Mark['kind'] | undefined)[] = [undefined, 'diverged', 'failed', 'zero'];
const DOUBTED = MARKS.length;

export interface PackedPlot extends Omit<Plot, 'heat'> {
  /** The cells, column after column. Their ids are lines of one text, since many small strings are slow to send. */
  cells?: Pick<Heat, 'scale'> & { columns: number; rows: number; values: Float64Array; flags: Uint8Array; ids: string };
}

export function packed({ heat, ...plot }: Plot): PackedPlot {
  if (!heat) return plot;
  const [columns, rows] = [heat.xs.length, heat.ys.length];
  const each = <T>(read: (i: number, j: number) => T): T[] =>
    Array.from({ length: columns * rows }, (_, at) => read(Math.floor(at / rows), at % rows));
  const cells = each((i, j) => heat.cell?.(i, j) ?? {});
  const flags = Uint8Array.from(cells, ({ mark, doubted }) => MARKS.indexOf(mark) + (doubted ? DOUBTED : 0));
  const ids = cells.map(({ runId }) => runId ?? '').join('\n');
  return {
    ...plot,
    cells: { scale: heat.scale, columns, rows, values: Float64Array.from(each(heat.value)), flags, ids },
  };
}

export function unpacked({ cells, ...plot }: PackedPlot): Plot {
  if (!cells) return plot;
  const { scale, columns, rows, values, flags } = cells;
  const ids = cells.ids.split('\n');
  const [xs, ys] = [columns, rows].map((length) => Array.from({ length }, (_, index) => index));
  const cell: Heat['cell'] = (i, j) => {
    const at = i * rows + j;
    return { runId: ids[at] || undefined, mark: MARKS[flags[at] % DOUBTED], doubted: flags[at] >= DOUBTED };
  };
  return { ...plot, heat: { xs, ys, scale, value: (i, j) => values[i * rows + j], cell } };
}
