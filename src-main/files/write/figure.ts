import { gifOf } from '../../figures/movie/gif';
import { stillsOf } from '../../figures/movie/stills';
import { pgfplotsOf } from '../../figures/print/pgfplots';
import type { Film, Sheet } from '../../figures/print/sheet';
import { type Page, pageOf, svgOf } from '../../figures/print/svg';
import type { Contents } from './contents';

export const pdfOfPage = async ({ svg, size, title }: Page): Promise<Uint8Array> =>
  (await import('./press')).pdfOf(svg, size, title);

async function* pdfPieces(page: Page): AsyncGenerator<Uint8Array> {
  yield await pdfOfPage(page);
}

export function figureContents(sheet: Sheet, format: 'svg' | 'pdf' | 'pgfplots', isStandalone = false): Contents {
  if (format === 'pgfplots') return { extension: 'tex', pieces: pgfplotsOf(sheet, isStandalone) };
  return { extension: format, pieces: format === 'svg' ? [svgOf(sheet)] : pdfPieces(pageOf(sheet)) };
}

export const gifContents = (film: Film): Contents => ({
  extension: 'gif',
  pieces: gifOf(stillsOf(film, 'gif'), async (still) => (await import('./press')).pixelsOf(still)),
});
