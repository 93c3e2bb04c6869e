// SVG as PDF and as pixels. Its libraries are large, so this file is a bundle of its own and shares no class with the rest.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import PDFDocument from 'pdfkit';
import drawSvg from 'svg-to-pdfkit';

/** A package's file, which the build puts beside the bundle. */
function asset(path: string): Buffer {
  const beside = join(__dirname, basename(path));
  return readFileSync(existsSync(beside) ? beside : createRequire(__filename).resolve(path));
}

/** About as wide as the Helvetica that the layout expects, with Greek, Cyrillic and mathematical signs. */
const FONT = asset('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf');

const newDocument = (options: PDFKit.PDFDocumentOptions): PDFKit.PDFDocument =>
  new PDFDocument({ ...options, font: FONT as never });

const { font: glyphs } = Reflect.get(newDocument({}), '_font') as {
  font: { hasGlyphForCodePoint(code: number): boolean };
};

/** A character that the font lacks would be an empty box, so it is written as its code. */
const inFont = (svg: string): string =>
  svg.replace(/[^\0-~]/gu, (letter) => {
    const code = letter.codePointAt(0) as number;
    return glyphs.hasGlyphForCodePoint(code) ? letter : `[U+${code.toString(16).toUpperCase().padStart(4, '0')}]`;
  });

/** One page of the figure's size, in points, with the font embedded. */
export function pdfOf(svg: string, [width, height]: number[], title: string): Promise<Uint8Array> {
  const document = newDocument({ size: [width, height], margin: 0, info: { Title: title, Creator: 'KG Lab' } });
  document.registerFont('figure', FONT);
  drawSvg(document, inFont(svg), 0, 0, {
    width,
    height,
    fontCallback: () => 'figure',
    // Any other link would be opened as a file.
    imageCallback: (link) => (link.startsWith('data:image/png;base64,') ? link : ''),
    warningCallback(warning) {
      throw new Error(`The PDF could not be made: ${warning}`);
    },
  });
  document.end();
  return buffer(document);
}

let started: Promise<void> | undefined;

export async function pixelsOf({ svg }: { svg: string }): Promise<Uint8Array> {
  await (started ??= initWasm(asset('@resvg/resvg-wasm/index_bg.wasm') as BufferSource));
  const renderer = new Resvg(inFont(svg), { background: 'white', font: { fontBuffers: [FONT] } });
  const image = renderer.render();
  const { pixels } = image;
  image.free();
  renderer.free();
  return pixels;
}
