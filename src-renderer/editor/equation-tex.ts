import { parseFormula } from '../../src-solver/formula/parse';
import { toTex } from '../../src-solver/formula/tex';
import { AXIS_NAMES } from '../../src-solver/spectral/grid';
import { getPath, isRecord } from '../../src-solver/study/paths';

const UNREADABLE = '\\square';

const grouped = (tex: string): string => (/^([\d.]+|\\?[a-zA-Z]+)$/.test(tex) ? `{${tex}}` : `\\left(${tex}\\right)`);

/** The equation, then its box and data, as lines of LaTeX. What cannot be read yet is a box to fill in. */
export function equationTex(document: unknown): string[] {
  const keysIn = (path: string): string[] => Object.keys(getPath(document, path) ?? {});
  const swept = keysIn('sweep');
  const parameters = [...keysIn('parameters'), ...swept.flatMap((path) => /^parameters\.(.+)/.exec(path)?.[1] ?? [])];
  function formula(path: string, fallback = ''): string {
    try {
      return toTex(parseFormula(String(getPath(document, path) ?? fallback), ['u', 't', ...AXIS_NAMES, ...parameters]));
    } catch {
      return UNREADABLE;
    }
  }
  function squared(path: string, symbol: string, fallback: string): string {
    const tex = swept.includes(path) ? symbol : formula(path, fallback);
    return tex === '0' ? tex : tex === '1' ? '' : `${grouped(tex)}^2\\,`;
  }

  const axes = AXIS_NAMES.slice(0, Math.max(1, keysIn('domain.bounds').length));
  const [speed, mass, f] = [
    squared('equation.speed', 'c', '1'),
    squared('equation.mass', 'm', '0'),
    formula('equation.f'),
  ];
  const terms = [
    speed === '0' ? '' : speed + (axes.length === 1 ? 'u_{xx}' : '\\Delta u'),
    mass === '0' ? '' : `-${mass}u`,
    f === '0' ? '' : f,
  ].filter(Boolean);
  const sum = terms.map((term, index) => (index === 0 || term.startsWith('-') ? term : `+ ${term}`)).join(' ');

  const interval = (from: string, to: string): string => `\\left[${from}, ${to}\\right]`;
  const box = axes.map((_, axis) => interval(formula(`domain.bounds.${axis}.0`), formula(`domain.bounds.${axis}.1`)));
  const start = formula('time.start', '0');
  const point = axes.length === 1 ? 'x' : `(${axes.join(', ')})`;
  const data = [
    ['u', 'initial.u', start],
    ['u_t', 'initial.v', start],
    ['u', 'exact.u', 't'],
  ].filter(([, path]) => getPath(document, path) !== undefined && !isRecord(getPath(document, path)));
  return [
    `u_{tt} = ${sum || '0'}`,
    `${point} \\in ${box.join(' \\times ')},\\allowbreak\\quad {t \\in ${interval(start, formula('time.end'))}}`,
    ...data.map(([field, path, time]) => `${field}(${axes.join(', ')}, ${time}) = ${formula(path)}`),
  ];
}
