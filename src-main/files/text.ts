import { InputError } from '../../src-solver/input-error';

/** Windows-1252 from 0x80 to 0x9F. Some releases of Node decode these as Latin-1's control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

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

function decode(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  const encoding = marked ?? likelyEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (marked || encoding !== 'utf-8') {
      throw new InputError(`The file starts as ${encoding.toUpperCase()} but is damaged, or is not text.`);
    }
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
      .toString('latin1')
      .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without a byte-order mark or DOS's end-of-file mark. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes).replace(/^\uFEFF+/, '');
  if (text.includes('\0')) throw new InputError('The file is not text in UTF-8, UTF-16 or Windows-1252.');
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
