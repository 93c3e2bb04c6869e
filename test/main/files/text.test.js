import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from '../../../src-main/files/text';
import { SEEDED } from '../../support/arbitraries';

const utf16 = (text) => Buffer.from(text, 'utf16le');

test('reads UTF-8 and UTF-16 of either order, with a mark or without', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 8 }), (name) => {
      const text = `{ "name": "${name}", "equation": { "f": "sin(π u)" }, "time": { "end": 1, "steps": 100 } }\r\n`;
      for (const marked of [text, `\uFEFF${text}`]) {
        for (const bytes of [Buffer.from(marked), utf16(marked), utf16(marked).swap16()]) {
          expect(decodeText(bytes)).toBe(text);
        }
      }
    }),
    SEEDED,
  );
});

test('reads Windows-1252 where it differs from Latin-1', () => {
  expect(decodeText(Uint8Array.of(0x80, 0x93, 0x75, 0xb3, 0x94, 0x96, 0xe9, 0x9f))).toBe('€“u³”–éŸ');
});

test('reads UTF-8 with a stray byte of Windows-1252', () => {
  expect(decodeText(Buffer.concat([Buffer.from('π u³ caf'), Uint8Array.of(0xe9)]))).toBe('π u³ café');
});

test('refuses what is not text, and text that belies its mark', () => {
  expect(() => decodeText(Buffer.from('\x89PNG\r\n\x1a\n\0 and more', 'latin1'))).toThrow(/not text/);
  expect(() => decodeText(Uint8Array.of(0xef, 0xbb, 0xbf, 0xe9))).toThrow(/starts as UTF-8/);
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0x41))).toThrow(/starts as UTF-16LE/);
});
