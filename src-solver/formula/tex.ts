import { type Expression, memoised, type Operation } from './expression';

const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];
type Typeset = [tex: string, binding: number];

const GREEK = 'alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega';
const COMMANDS: Partial<Record<Operation, string>> = { asin: 'arcsin', acos: 'arccos', atan: 'arctan', sign: 'sgn' };

function numberTex(value: number): Typeset {
  if (value === Math.PI) return ['\\pi', ATOM];
  if (value === Math.E) return ['e', ATOM];
  const [digits, exponent] = String(value).split('e');
  if (exponent === undefined) return [digits, value < 0 ? SUM : ATOM];
  return [`${digits}\\times 10^{${Number(exponent)}}`, SUM];
}

function nameTex(name: string): string {
  const [, stem, subscript] = /^([^_\d]+)_?(.*)$/.exec(name) ?? ['', name, ''];
  const word = (text: string): string =>
    text.length > 1 ? `\\mathrm{${text.replaceAll('_', '\\_')}}` : text.replace('_', '\\_');
  return (GREEK.split(' ').includes(stem) ? `\\${stem}` : word(stem)) + (subscript && `_{${word(subscript)}}`);
}

const bound = ([tex, binding]: Typeset, needed: number): string => (binding < needed ? `\\left(${tex}\\right)` : tex);

function callTex(operation: Operation, args: Typeset[]): Typeset {
  const [a, b] = args;
  switch (operation) {
    case 'add':
      return [`${a[0]} + ${b[0].startsWith('-') ? bound(b, ATOM) : b[0]}`, SUM];
    case 'subtract':
      return [`${a[0]} - ${b[0].startsWith('-') ? bound(b, ATOM) : bound(b, PRODUCT)}`, SUM];
    case 'negate':
      return [`-${a[0].startsWith('-') ? bound(a, ATOM) : bound(a, PRODUCT)}`, PRODUCT];
    case 'multiply': {
      const right = bound(b, b[0].startsWith('-') ? ATOM : PRODUCT);
      return [`${bound(a, PRODUCT)}${/^(\d|\\frac)/.test(right) ? ' \\cdot ' : '\\,'}${right}`, PRODUCT];
    }
    case 'divide':
      return [`\\frac{${a[0]}}{${b[0]}}`, POWER];
    case 'power':
      return [`{${bound(a, ATOM)}}^{${b[0]}}`, POWER];
    case 'sqrt':
      return [`\\sqrt{${a[0]}}`, POWER];
    case 'abs':
      return [`\\left|${a[0]}\\right|`, ATOM];
    default:
      return [
        `\\operatorname{${COMMANDS[operation] ?? operation}}\\left(${args.map(([tex]) => tex).join(', ')}\\right)`,
        ATOM,
      ];
  }
}

/** LaTeX for a parsed formula. To keep the parameters' names, parse them as variables. */
export function toTex(expression: Expression): string {
  return memoised<Typeset>((node, recurse) => {
    if (node.kind === 'number') return numberTex(node.value);
    return node.kind === 'variable' ? [nameTex(node.name), ATOM] : callTex(node.operation, node.args.map(recurse));
  })(expression)[0];
}
