// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- The window's checker would not see these types.
/// <reference path="./gifenc.d.ts" />
import { applyPalette, GIFEncoder, nearestColorIndex, quantize } from 'gifenc';
import type { Still } from './stills';

const WHITE = [255, 255, 255];

/** Gives red, green, blue and opacity, row after row from the top. */
export type Painter = (still: Still) => Promise<Uint8Array | Uint8ClampedArray>;

/** A GIF that loops, a piece for each frame. */
export async function* gifOf(stills: AsyncIterable<Still>, paint: Painter): AsyncGenerator<Uint8Array> {
  const gif = GIFEncoder({ auto: false });
  gif.writeHeader();
  for await (const still of stills) {
    const pixels = await paint(still);
    const palette = quantize(pixels, 256);
    // The paper would otherwise be an average of near whites, which flickers.
    palette[nearestColorIndex(palette, WHITE)] = WHITE;
    const options = { first: still.start === 0, palette, delay: 1000 * still.seconds };
    gif.writeFrame(applyPalette(pixels, palette), still.width, still.height, options);
    yield gif.bytes();
    gif.reset();
  }
  gif.finish();
  yield gif.bytes();
}
