/** A number for a message. */
export function shown(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e7);
  return (isPlain ? String(rounded) : rounded.toExponential().replace('+', '')).replace(/^-/, '−');
}

export const percent = (share: number): string => `${shown(100 * share, 2)} %`;

/** Rounded up to two digits, as a count of steps to suggest. */
export function roundedUp(count: number): number {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(count)) - 1);
  return unit * Math.ceil(count / unit);
}
