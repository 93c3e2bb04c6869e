// Zip libraries trust an archive's own sizes and skip its checksums; this reader checks both.
import { InputError } from '../../../src-solver/input-error';
import { quoted } from '../../../src-solver/nearest';
import { crc32 } from '../../figures/print/crc32';
import { FILE_LIMITS, tooLarge } from '../limits';
import { damagedFile, unpack, withinBounds } from './binary';

const [END_OF_DIRECTORY, DIRECTORY_ENTRY] = ['PK\x05\x06', 0x02014b50];
const [STORED, DEFLATED, ENCRYPTED] = [0, 8, 1];
/** In place of a size or offset that is given in the entry's zip64 field. */
const IN_ZIP64 = 0xffffffff;

/** The unpacked size, the packed size and the offset of the file whose directory entry starts `entry`. */
function extentOf(entry: Buffer): number[] {
  const short = [24, 20, 42].map((offset) => entry.readUInt32LE(offset));
  if (!short.includes(IN_ZIP64)) return short;
  let field = 46 + entry.readUInt16LE(28);
  while (entry.readUInt16LE(field) !== 1) field += 4 + entry.readUInt16LE(field + 2);
  field -= 4;
  return short.map((value) => (value === IN_ZIP64 ? Number(entry.readBigUInt64LE((field += 8))) : value));
}

function extract(archive: Buffer, entry: Buffer, name: string): Buffer {
  const [size, packedSize, offset] = extentOf(entry);
  const method = entry.readUInt16LE(10);
  if (entry.readUInt16LE(8) & ENCRYPTED || ![STORED, DEFLATED].includes(method)) {
    throw new InputError('It is encrypted, or packed in a way that NumPy does not use. Save it with numpy.savez.');
  }
  if (size > FILE_LIMITS.data) throw tooLarge(`Unpacked, ${quoted(name)}`, FILE_LIMITS.data);
  const start = offset + 30 + archive.readUInt16LE(offset + 26) + archive.readUInt16LE(offset + 28);
  const packed = archive.subarray(start, start + packedSize);
  const bytes = method === STORED ? packed : unpack(packed, 'raw', size);
  if (crc32(bytes) !== entry.readUInt32LE(16)) throw damagedFile(`the checksum of ${quoted(name)} is wrong`);
  return bytes;
}

/** The files of an archive by name, each unpacked only when it is asked for. */
export const readZip = (archive: Buffer): [name: string, read: () => Buffer][] =>
  withinBounds(() => {
    const end = archive.lastIndexOf(END_OF_DIRECTORY, undefined, 'latin1');
    if (end < 0) throw damagedFile('the list of its files is missing');
    let offset = archive.readUInt32LE(end + 16);
    return Array.from({ length: archive.readUInt16LE(end + 10) }, () => {
      const entry = archive.subarray(offset);
      if (entry.readUInt32LE(0) !== DIRECTORY_ENTRY) throw damagedFile('the list of its files cannot be read');
      const name = entry.toString('utf8', 46, 46 + Math.min(entry.readUInt16LE(28), 1000));
      offset += 46 + entry.readUInt16LE(28) + entry.readUInt16LE(30) + entry.readUInt16LE(32);
      return [name, () => withinBounds(() => extract(archive, entry, name))];
    });
  });
