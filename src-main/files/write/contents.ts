export const MEDIA_TYPES = {
  csv: 'text/csv',
  json: 'application/json',
  yaml: 'application/yaml',
  svg: 'image/svg+xml',
  pdf: 'application/pdf',
  gif: 'image/gif',
  vti: 'application/xml',
  tex: 'text/x-tex',
  npz: 'application/octet-stream',
  mat: 'application/x-matlab-data',
  zip: 'application/zip',
  kglab: 'application/octet-stream',
};

/** A file in pieces, which are made as they are written, so that it may be larger than a string or than memory. */
export interface Contents {
  extension: keyof typeof MEDIA_TYPES;
  pieces: Iterable<string | Uint8Array> | AsyncIterable<Uint8Array>;
  /** What the user should be told of it. */
  notes?: string[];
}

export type NamedContents = Contents & { name: string };

export const isBinary = ({ extension }: Contents): boolean =>
  ['pdf', 'gif', 'npz', 'mat', 'zip', 'kglab'].includes(extension);

/** The user's text as part of a file name that every system accepts. */
export const safeName = (text: string): string =>
  [...text.replace(/[^\p{L}\p{N}_.]+/gu, '-')]
    .slice(0, 50)
    .join('')
    .replace(/^[-.]+|[-.]+$/g, '');
