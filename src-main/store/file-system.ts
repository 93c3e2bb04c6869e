import { statfsSync } from 'node:fs';

/** By the numbers that Linux's statfs gives. FUSE counts, since it carries sshfs and GlusterFS among others. */
const NETWORK_TYPES = new Map([
  [0x6969, 'NFS'],
  [0x0bd00bd0, 'Lustre'],
  [0x47504653, 'GPFS'],
  [0x19830326, 'BeeGFS'],
  [0x00c36400, 'CephFS'],
  [0xaad7aaea, 'PanFS'],
  [0x5346414f, 'AFS'],
  [0x6b414653, 'AFS'],
  [0x01161970, 'GFS2'],
  [0x7461636f, 'OCFS2'],
  [0x517b, 'SMB'],
  [0xfe534d42, 'SMB'],
  [0xff534d42, 'SMB'],
  [0x01021997, '9P'],
  [0x65735546, 'FUSE'],
]);

export interface FileSystem {
  /** Its kind, if it is known to be a network file system. */
  network: string | null;
  /** Only Linux tells for certain. */
  isLocal: boolean;
  /** A quota may allow less. */
  freeBytes: number | null;
}

export function fileSystemOf(folder: string): FileSystem {
  const share = process.platform === 'win32' && /^\\\\(?![?.]\\[a-z]:)/i.test(folder) ? 'SMB' : null;
  try {
    const { type, bavail, bsize } = statfsSync(folder);
    const network = process.platform === 'linux' ? (NETWORK_TYPES.get(type >>> 0) ?? null) : share;
    return { network, isLocal: process.platform === 'linux' && !network, freeBytes: bavail * bsize };
  } catch {
    return { network: share, isLocal: false, freeBytes: null };
  }
}
