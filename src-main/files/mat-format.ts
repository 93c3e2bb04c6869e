// The codes of MATLAB's Level 5 MAT-file, which `save` writes unless it is given -v7.3.

export const MAT_HEADER_BYTES = 128;

/** The types of data element. */
export const ELEMENT = { int8: 1, int32: 5, uint32: 6, double: 9, matrix: 14, compressed: 15, utf16: 17, utf32: 18 };

/** The classes of array; those from `double` to `uint64` are the numeric ones. */
export const CLASS = { cell: 1, char: 4, double: 6, uint64: 15 };
