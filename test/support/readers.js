// Other people's programs, which read what KG Lab exports.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const hasReaders = () => ['pdftotext', 'ffmpeg'].every((program) => !spawnSync(program, ['-h']).error);

/** Gives `read` a way to run programs beside the bytes, which are in a file called "in". Any complaint is a fault. */
function reading(bytes, read) {
  const cwd = mkdtempSync(join(tmpdir(), 'kglab-reader-'));
  writeFileSync(join(cwd, 'in'), bytes);
  try {
    return read((program, ...args) => {
      const { status, stdout, stderr } = spawnSync(program, args, { cwd, maxBuffer: 2 ** 30 });
      if (status !== 0 || stderr.length > 0) throw new Error(`${program} ended with ${status}: ${stderr}`);
      return stdout;
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** `at` gives red, green and blue; `count` how many pixels pass a test; `centreOf` their mean place, as shares. */
function pictureOf(pixels, width, height) {
  const at = (x, y) => [...pixels.subarray(3 * (y * width + x), 3 * (y * width + x + 1))];
  function sums(passes) {
    let [count, xs, ys] = [0, 0, 0];
    for (let k = 0; k < width * height; k++) {
      if (!passes(pixels[3 * k], pixels[3 * k + 1], pixels[3 * k + 2])) continue;
      [count, xs, ys] = [count + 1, xs + (k % width), ys + Math.floor(k / width)];
    }
    return { count, centre: [xs / count / width, ys / count / height] };
  }
  return { width, height, at, count: (passes) => sums(passes).count, centreOf: (passes) => sums(passes).centre };
}

export const isRed = (red, green, blue) => red > green + 60 && red > blue + 50;
export const isBlue = (red, _, blue) => blue > red + 60;

/** By poppler: the size in points, each word with its box, the fonts, the count of images, and the page at 72 dpi. */
export const readPdf = (bytes) =>
  reading(bytes, (run) => {
    const boxes = run('pdftotext', '-bbox', 'in', '-').toString();
    const rows = (...command) =>
      run(...command, 'in')
        .toString()
        .trim()
        .split('\n')
        .slice(2);
    const page = run('pdftoppm', '-r', '72', 'in');
    const [header, width, height] = /^P6\s(\d+)\s(\d+)\s255\s/.exec(page.toString('latin1', 0, 30));
    return {
      size: /<page width="(.*?)" height="(.*?)"/.exec(boxes).slice(1).map(Number),
      words: [...boxes.matchAll(/<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map((match) => ({
        word: match[5],
        box: match.slice(1, 5).map(Number),
      })),
      text: run('pdftotext', '-raw', 'in', '-').toString().replace(/\s+/g, ' '),
      fonts: rows('pdffonts'),
      images: rows('pdfimages', '-list').filter((row) => /^\s*\d+\s+\d+ image /.test(row)).length,
      page: pictureOf(page.subarray(header.length), Number(width), Number(height)),
    };
  });

/** By ffmpeg, which decodes every frame: the codec, the times of the frames, the length, and the first and last frame. */
export const readMovie = (bytes) =>
  reading(bytes, (run) => {
    const entries = 'stream=codec_name,width,height:format=duration:frame=pts_time';
    const { streams, format, frames } = JSON.parse(
      run('ffprobe', '-v', 'error', '-show_entries', entries, '-of', 'json', 'in'),
    );
    const [{ codec_name: codec, width, height }] = streams;
    const ends = ['-vf', `select=eq(n\\,0)+eq(n\\,${frames.length - 1})`, '-fps_mode', 'passthrough'];
    const pixels = run('ffmpeg', '-v', 'error', '-i', 'in', ...ends, '-f', 'rawvideo', '-pix_fmt', 'rgb24', '-');
    const [first, last] = [0, 1].map((k) => pictureOf(pixels.subarray(3 * k * width * height), width, height));
    return {
      codec,
      seconds: Number(format.duration),
      times: frames.map((frame) => Number(frame.pts_time)),
      first,
      last,
    };
  });
