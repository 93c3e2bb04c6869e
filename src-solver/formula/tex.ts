import { call, type Expression, memoised, type Operation, variable } from './expression';
import { Parser } from './grammar';
import { GREEK } from './latex';
import { createScope, type FormulaExtras } from './parse';
import { definitionHead } from './scope';

const [LOGIC, RELATION, SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4, 5];
type Typeset = [tex: string, binding: number];

const COMMANDS: Partial<Record<Operation, string>> = {
  asin: 'arcsin',
  acos: 'arccos',
  atan: 'arctan',
  sign: 'sgn',
  re: 'Re',
  im: 'Im',
};
const RELATIONS: Partial<Record<Operation, string>> = {
  less: '<',
  lessEqual: '\\le',
  greater: '>',
  greaterEqual: '\\ge',
  equal: '=',
  unequal: '\\ne',
};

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
  return (GREEK.has(stem) ? `\\${stem}` : word(stem)) + (subscript && `_{${word(subscript)}}`);
}

const bound = ([tex, binding]: Typeset, needed: number): string => (binding < needed ? `\\left(${tex}\\right)` : tex);

function callTex(operation: Operation, args: Typeset[]): Typeset {
  const [a, b, c] = args;
  const list = (items: Typeset[]): string => `\\left(${items.map(([tex]) => tex).join(', ')}\\right)`;
  if (RELATIONS[operation]) return [`${bound(a, SUM)} ${RELATIONS[operation]} ${bound(b, SUM)}`, RELATION];
  switch (operation) {
    case 'and':
    case 'or':
      return [`${bound(a, RELATION)} \\text{ ${operation} } ${bound(b, RELATION)}`, LOGIC];
    case 'where':
      return [`\\begin{cases} ${b[0]} & \\text{if } ${a[0]} \\\\ ${c[0]} & \\text{otherwise} \\end{cases}`, SUM];
    case 'defined':
      return [a[0] + list(args.slice(1)), ATOM];
    case 'timesI':
      return a[0] === '1' ? ['\\mathrm{i}', ATOM] : [`${bound(a, PRODUCT)}\\,\\mathrm{i}`, PRODUCT];
    case 'j0':
    case 'j1':
      return [`J_${operation[1]}${list(args)}`, ATOM];
    case 'besselj':
      return [`J_{${a[0]}}${list([b])}`, ATOM];
    case 'log2':
    case 'log10':
      return [`\\log_{${operation.slice(3)}}${list(args)}`, ATOM];
    case 'cbrt':
      return [`\\sqrt[3]{${a[0]}}`, POWER];
    case 'conj':
      return [`\\overline{${a[0]}}`, ATOM];
    case 'floor':
      return [`\\left\\lfloor ${a[0]}\\right\\rfloor `, ATOM];
    case 'add':
      return [`${bound(a, SUM)} + ${bound(b, b[0].startsWith('-') ? ATOM : SUM)}`, SUM];
    case 'subtract':
      return [`${bound(a, SUM)} - ${b[0].startsWith('-') ? bound(b, ATOM) : bound(b, PRODUCT)}`, SUM];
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
      return [`\\operatorname{${COMMANDS[operation] ?? operation}}${list(args)}`, ATOM];
  }
}

/** LaTeX for a parsed formula. To keep the parameters' names, parse them as variables. */
export function toTex(expression: Expression): string {
  return memoised<Typeset>((node, recurse) => {
    if (node.kind === 'number') return numberTex(node.value);
    return node.kind === 'variable' ? [nameTex(node.name), ATOM] : callTex(node.operation, node.args.map(recurse));
  })(expression)[0];
}

/** LaTeX for a formula as it was typed, with the names of its parameters and definitions. */
export function formulaTex(
  text: string,
  variables: readonly string[],
  parameterNames: readonly string[] = [],
  extras: FormulaExtras = {},
): string {
  const scope = createScope([...variables, ...parameterNames], {}, extras);
  for (const { name, args } of Object.keys(extras.definitions ?? {}).map(definitionHead)) {
    const use = (given: Expression[]): Expression =>
      given.length > 0 ? call('defined', variable(name), ...given) : variable(name);
    scope.definitions.set(name, { arity: args.length, use });
  }
  return toTex(new Parser(text, scope).formula());
}
