import { InputError } from '../../src-solver/input-error';
import { asBuffer } from './arrays';
import { FILE_LIMITS, tooLarge } from './limits';

/** Windows-1252 from 0x80 to 0x9F. Some releases of Node decode these as Latin-1's control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A sequence of UTF-8, or else one byte. */
const NOT_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

const notText = (): InputError => new InputError('The file is not text in UTF-8, UTF-16 or Windows-1252.');

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

function markedEncoding([first, second, third]: Uint8Array): Encoding | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** Text that is mostly ASCII shows itself as UTF-16 by a zero in every other byte. */
function likelyEncoding(bytes: Uint8Array): Encoding {
  const start = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  start.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= start.length / 4) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Windows-1252, or UTF-8 into which an editor has put a few bytes of it. `raw` has a character a byte. */
function decodeLegacy(raw: string): string {
  const found = raw.slice(0, 2 ** 20).match(NOT_ASCII) ?? [];
  const isMixed = found.filter(({ length }) => length > 1).length > found.length / 2;
  const single = (byte: string): string => WINDOWS_1252[byte.charCodeAt(0) - 0x80] ?? byte;
  if (raw.includes('\0')) throw notText();
  return raw.replace(NOT_ASCII, (piece) =>
    isMixed && piece.length > 1 ? Buffer.from(piece, 'latin1').toString() : [...piece].map(single).join(''),
  );
}

function decode(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  const encoding = marked ?? likelyEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (marked || encoding !== 'utf-8') {
      throw new InputError(`The file starts as ${encoding.toUpperCase()} but is damaged, or is not text.`);
    }
    return decodeLegacy(asBuffer(bytes).toString('latin1'));
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without a byte-order mark or DOS's end-of-file mark. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > FILE_LIMITS.data) throw tooLarge('The file', FILE_LIMITS.data);
  const text = decode(bytes).replace(/^\uFEFF+/, '');
  if (text.includes('\0')) throw notText();
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
