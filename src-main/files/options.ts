import type { ExportChoices } from '../api/exports';
import type { ChartOptions } from '../figures/sheets/options';

export interface ExportOptions extends ChartOptions, ExportChoices {
  /** Whether LaTeX is a whole document. */
  standalone?: boolean;
  /** False leaves the frames out of npz and mat. */
  frames?: boolean;
}
