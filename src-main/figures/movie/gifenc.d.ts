declare module 'gifenc' {
  type Palette = number[][];
  type Pixels = Uint8Array | Uint8ClampedArray;

  export function quantize(rgba: Pixels, colours: number): Palette;
  export function applyPalette(rgba: Pixels, palette: Palette): Uint8Array;
  export function nearestColorIndex(palette: Palette, colour: number[]): number;
  export function GIFEncoder(options: { auto: false }): {
    writeHeader(): void;
    writeFrame(
      indices: Uint8Array,
      width: number,
      height: number,
      options: { first: boolean; palette: Palette; delay: number },
    ): void;
    finish(): void;
    bytes(): Uint8Array;
    reset(): void;
  };
}
