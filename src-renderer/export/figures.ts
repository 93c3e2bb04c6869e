import type { Sheet } from '../../src-main/figures/print/sheet';
import { api } from '../app/service';

export type FigureFormat = 'svg' | 'pdf' | 'pgfplots';

export function fileName(title: string, extension: string): string {
  const letters = [...title.toLowerCase().replace(/[^\p{L}\p{N}.]+/gu, '-')].slice(0, 80);
  return `${letters.join('').replace(/^[-.]+|[-.]+$/g, '') || 'figure'}.${extension}`;
}

/** The window lays out the figure; only its conversion to PDF is left to the service. */
export async function figureFile(sheet: Sheet, format: FigureFormat): Promise<Blob> {
  if (format === 'pgfplots') {
    const { pgfplotsOf } = await import('../../src-main/figures/print/pgfplots');
    return new Blob(pgfplotsOf(sheet, false), { type: 'text/x-tex' });
  }
  const { pageOf } = await import('../../src-main/figures/print/svg');
  const page = pageOf(sheet);
  if (format === 'svg') return new Blob([page.svg], { type: 'image/svg+xml' });
  return new Blob([(await api.pdfOf(page)) as Uint8Array<ArrayBuffer>], { type: 'application/pdf' });
}
