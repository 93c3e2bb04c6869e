import { BufferTarget, CanvasSource, Mp4OutputFormat, Output, QUALITY_VERY_HIGH, WebMOutputFormat } from 'mediabunny';
import { gifOf } from '../../src-main/figures/movie/gif';
import { type Still, stillsOf } from '../../src-main/figures/movie/stills';
import type { Film } from '../../src-main/figures/print/sheet';
import type { VideoKind } from './video-kind';

/** A constant rate suits every player and editor. */
const FRAME_RATE = 25;

async function paint({ svg, width, height }: Still, canvas: HTMLCanvasElement): Promise<CanvasRenderingContext2D> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' })) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const context = Object.assign(canvas, { width, height }).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The movie could not be drawn.');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0);
  return context;
}

export async function gifFile(film: Film): Promise<Blob> {
  const canvas = document.createElement('canvas');
  const pixelsOf = async (still: Still): Promise<Uint8ClampedArray> =>
    (await paint(still, canvas)).getImageData(0, 0, still.width, still.height).data;
  const pieces: BlobPart[] = [];
  for await (const piece of gifOf(stillsOf(film, 'gif'), pixelsOf)) pieces.push(piece as Uint8Array<ArrayBuffer>);
  return new Blob(pieces, { type: 'image/gif' });
}

export async function videoFile(film: Film, { codec, extension }: VideoKind): Promise<Blob> {
  // At twice the rate, even the shortest frame of a movie is shown.
  const frameRate = film.times.length > 0.8 * FRAME_RATE * (film.seconds ?? 10) ? 2 * FRAME_RATE : FRAME_RATE;
  const format = extension === 'mp4' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const canvas = document.createElement('canvas');
  const source = new CanvasSource(canvas, { codec, bitrate: QUALITY_VERY_HIGH });
  output.addVideoTrack(source, { frameRate });
  await output.start();
  try {
    let frame = 0;
    for await (const still of stillsOf(film, 'video')) {
      await paint(still, canvas);
      const end = Math.max(frame + 1, Math.round(frameRate * (still.start + still.seconds)));
      for (; frame < end; frame++) await source.add(frame / frameRate, 1 / frameRate);
    }
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  }
  return new Blob([output.target.buffer as ArrayBuffer], { type: format.mimeType });
}
