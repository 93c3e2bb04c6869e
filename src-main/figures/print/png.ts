import { strFromU8, zlibSync } from 'fflate';
import { crc32 } from './crc32';

const SIGNATURE = '\x89PNG\r\n\x1a\n';
/** Eight bits each of red, green, blue and opacity; no interlacing. */
const PIXEL_FORMAT = [8, 6, 0, 0, 0];

const word = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function chunk(type: string, data: ArrayLike<number>): string {
  const body = new Uint8Array(4 + data.length);
  body.set([...type].map((letter) => letter.charCodeAt(0)));
  body.set(data, 4);
  return String.fromCharCode(...word(data.length)) + strFromU8(body, true) + String.fromCharCode(...word(crc32(body)));
}

/** The filter of a row that stores its difference from the row above, so that zeros repeat that row. */
const AS_ABOVE = 2;

/**
 * A PNG image as a data URL, with `across` by `down` pixels for each cell. `colourOf` gives red, green, blue and
 * opacity, with row 0 at the top.
 */
export function pngUrl(
  [columns, rows]: number[],
  [across, down]: number[],
  colourOf: (column: number, row: number) => number[],
): string {
  const [width, height] = [columns * across, rows * down];
  const stride = 1 + 4 * width;
  const lines = new Uint8Array(height * stride);
  for (let line = 0; line < height; line++) {
    let at = line * stride + 1;
    if (line % down > 0) lines[at - 1] = AS_ABOVE;
    for (let column = 0; line % down === 0 && column < columns; column++) {
      const colour = colourOf(column, line / down);
      for (let byte = 0; byte < 4 * across; byte++) lines[at++] = colour[byte & 3];
    }
  }
  const header = chunk('IHDR', [...word(width), ...word(height), ...PIXEL_FORMAT]);
  const data = chunk('IDAT', zlibSync(lines, { level: 3 }));
  return `data:image/png;base64,${btoa(SIGNATURE + header + data + chunk('IEND', []))}`;
}
