export const tally = { met: 0, missed: 0, unmeasured: 0 };

export const paragraph = (text) => console.log(`${text}\n`);

export const heading = (text) => paragraph(`### ${text}`);

export function table(header, rows) {
  const widths = header.map((_, column) => Math.max(3, ...[header, ...rows].map((row) => String(row[column]).length)));
  const line = (cells) => `| ${cells.map((cell, column) => String(cell).padEnd(widths[column])).join(' | ')} |`;
  paragraph([header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n'));
}

export const figure = (value) =>
  Math.abs(value) < 1e-3 ? value.toExponential(1) : value < 100 ? value.toPrecision(3) : value.toFixed(0);

export function duration(seconds) {
  if (seconds < 1e-3) return `${figure(seconds * 1e6)} µs`;
  return seconds < 1 ? `${figure(seconds * 1e3)} ms` : `${figure(seconds)} s`;
}

export const megabytes = (bytes) => `${figure(bytes / 1e6)} MB`;

export const gridName = (n) => (n.length === 1 ? String(n[0]) : `${n[0]}${' ²³'[n.length - 1]}`);

function judged(value, holds, target) {
  tally[value === undefined ? 'unmeasured' : holds ? 'met' : 'missed']++;
  if (value === undefined) return 'not measured';
  return holds ? `${figure(value)} (${target})` : `**${figure(value)} (${target}: missed)**`;
}

/** A figure beside its target. */
export const atLeast = (value, target) => judged(value, value >= target, `≥ ${target}`);

export const atMost = (value, target) => judged(value, value <= target, `≤ ${target}`);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
