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

/** A PNG image as a data URL. `pixelAt` gives red, green, blue and opacity, with row 0 at the top. */
export function pngUrl(width: number, height: number, pixelAt: (column: number, row: number) => number[]): string {
  const stride = 1 + 4 * width;
  const rows = new Uint8Array(height * stride);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) rows.set(pixelAt(column, row), row * stride + 1 + 4 * column);
  }
  const header = chunk('IHDR', [...word(width), ...word(height), ...PIXEL_FORMAT]);
  return `data:image/png;base64,${btoa(SIGNATURE + header + chunk('IDAT', zlibSync(rows)) + chunk('IEND', []))}`;
}
