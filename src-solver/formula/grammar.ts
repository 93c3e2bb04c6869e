import { CLOSING } from './cursor';
import { call, type Expression, number, type Operation } from './expression';
import { Operands } from './operands';
import { formulaError } from './tokens';

const COMPARISONS = new Map<string, Operation>([
  ['<', 'less'],
  ['<=', 'lessEqual'],
  ['>', 'greater'],
  ['>=', 'greaterEqual'],
  ['==', 'equal'],
  ['!=', 'unequal'],
]);
const CONDITIONS: Operation[] = [...COMPARISONS.values(), 'and', 'or'];
const FACTOR_STARTS = [...CLOSING.keys(), '√', '∛', '\\frac', '\\sqrt'];

/**
 * either     = both ("or" both)*
 * both       = comparison ("and" comparison)*
 * comparison = sum (("<" | "==" | …) sum)*
 * sum        = product (("+" | "-") product)*
 * product    = signed (("*" | "/") signed | power)*       the last is a product with no sign, as in 2u
 * signed     = ("+" | "-") signed | power
 * power      = atom superscript? ("^" signed)?
 */
export class Parser extends Operands {
  /** Within the nearest brackets: whether a | is open, and whether one that closed might have opened another. */
  private bars = { open: false, mightNest: false };

  formula(): Expression {
    const expression = this.either();
    if (this.next.kind !== 'end') throw this.unexpected();
    return expression;
  }

  protected enclosed(): Expression {
    const outer = this.bars;
    this.bars = { open: false, mightNest: false };
    const inner = this.either();
    this.bars = outer;
    return inner;
  }

  private get seesDoubleBar(): boolean {
    return this.sees('|') && this.sees('|', 1) && this.peek(1).position === this.next.position + 1;
  }

  protected get seesFactor(): boolean {
    if (this.sees('|')) return !this.bars.open && !this.seesDoubleBar;
    return this.next.kind === 'name' || FACTOR_STARTS.some((symbol) => this.sees(symbol));
  }

  private either(): Expression {
    let either = this.both();
    while (this.sees('or') || (this.sees('|') && !this.bars.open)) {
      this.index += this.seesDoubleBar ? 2 : 1;
      either = call('or', either, this.both());
    }
    return either;
  }

  private both(): Expression {
    let both = this.comparison();
    while (this.take('&')) both = call('and', both, this.comparison());
    return both;
  }

  private comparison(): Expression {
    let left = this.sum();
    const links: Expression[] = [];
    for (let operation; (operation = COMPARISONS.get(this.next.text));) {
      this.index++;
      const right = this.sum();
      links.push(call(operation, left, right));
      left = right;
    }
    return links.length > 0 ? links.reduce((a, b) => call('and', a, b)) : left;
  }

  private sum(): Expression {
    let sum = this.product();
    for (;;) {
      if (this.take('+')) sum = call('add', sum, this.product());
      else if (this.take('-')) sum = call('subtract', sum, this.product());
      else return sum;
    }
  }

  private product(): Expression {
    let product = this.signed();
    // NumPy's (x < 0) | (x > 1)
    if (product.kind === 'call' && CONDITIONS.includes(product.operation) && this.sees('|') && this.sees('(', 1))
      return product;
    for (let divided = false; ;) {
      const { text, position } = this.next;
      if (this.take('*') || this.take('/')) {
        divided = text === '/';
        product = call(divided ? 'divide' : 'multiply', product, this.signed());
      } else if (this.seesFactor) {
        if (divided) throw formulaError(position, 'a/b c is ambiguous', ' Write a/(b*c) or (a/b)*c.');
        if (text === '|' && this.bars.mightNest && this.next.typed === '|' && !this.text.endsWith('\\left', position)) {
          this.warn(
            this.next,
            'The |',
            'is read as opening a new |…|, not as closing one that holds another. Write abs(…).',
          );
        }
        product = call('multiply', product, this.power());
      } else return product;
    }
  }

  private signed(): Expression {
    return this.nested(() =>
      this.take('-') ? call('negate', this.signed()) : this.take('+') ? this.signed() : this.power(),
    );
  }

  protected power(): Expression {
    let base = this.atom();
    if (this.next.kind === 'superscript') base = call('power', base, this.literal());
    const caret = this.next;
    if (!this.take('^')) return base;
    const start = this.index;
    const exponent = this.signed();
    // Was the exponent a bare power itself?
    let level = 0;
    const isChain = this.tokens.slice(start, this.index).some(({ kind, text }) => {
      if (kind === 'symbol') level += Number(CLOSING.has(text)) - Number([...CLOSING.values()].includes(text));
      return level === 0 && text === '^';
    });
    if (isChain && caret.typed !== '**') {
      this.warn(caret, 'a^b^c', 'is read as a^(b^c), but MATLAB reads (a^b)^c. Add parentheses.');
    }
    const isBare = this.peek(-1).kind === 'number' || this.peek(-1).kind === 'name';
    const isExponential = this.tokens[start - 2].kind === 'number' || this.tokens[start - 2].text === 'e';
    if (isExponential && isBare && this.touches && this.next.kind === 'name') {
      this.warn(caret, 'a^2x', 'is read as (a^2)*x, not as a^(2*x). Add parentheses.');
    }
    return call('power', base, exponent);
  }

  /** The power in sin^2(x), which stops before the argument. */
  protected exponent(): Expression {
    if (this.take('-')) return call('negate', this.atom());
    if (this.next.kind === 'name' && this.scope.values.has(this.next.text)) {
      return this.scope.values.get(this.tokens[this.index++].text) as Expression;
    }
    return this.nested(() => this.atom());
  }

  /** An argument of \frac or \sqrt. Without braces it is one character, as in \frac12. */
  private texArgument(): Expression {
    const { kind, typed, position } = this.next;
    if (kind === 'number' && /^\d\d/.test(typed)) {
      this.tokens[this.index] = { kind, text: typed.slice(1), typed: typed.slice(1), position: position + 1 };
      return number(Number(typed[0]));
    }
    return this.nested(() => this.atom());
  }

  private root(): Expression {
    const { text, position } = this.tokens[this.index++];
    if (text === '\\sqrt') {
      const degree = this.sees('[') ? this.atom() : null;
      if (this.next.kind === 'number' && this.next.typed.length > 1)
        throw formulaError(position, '\\sqrt needs braces');
      const radicand = this.texArgument();
      if (!degree) return call('sqrt', radicand);
      const isCube = degree.kind === 'number' && degree.value === 3;
      return isCube ? call('cbrt', radicand) : call('power', radicand, call('divide', number(1), degree));
    }
    const isEnclosed = CLOSING.has(this.next.text) || this.sees('|');
    const radicand = this.nested(() => this.atom());
    if (!isEnclosed && ((this.touches && this.seesFactor) || this.sees('^') || this.next.kind === 'superscript')) {
      throw formulaError(position, `It is ambiguous how far the ${text} reaches`, ` Write ${text}(…).`);
    }
    return call(text === '√' ? 'sqrt' : 'cbrt', radicand);
  }

  private modulus(): Expression {
    const [opening, { open }] = [this.tokens[this.index++], this.bars];
    this.bars.open = true;
    const inner = this.sum();
    this.close(opening);
    this.bars.open = open;
    this.bars.mightNest ||= this.seesFactor && !this.sees('|');
    return call('abs', inner);
  }

  private atom(): Expression {
    const token = this.next;
    if (token.kind === 'number') return this.numeral();
    if (token.kind === 'name') return this.named();
    if (this.sees('|')) return this.modulus();
    if (this.sees('√') || this.sees('∛') || this.sees('\\sqrt')) return this.root();
    if (this.take('\\frac')) return call('divide', this.texArgument(), this.texArgument());
    if (!CLOSING.has(token.text)) throw this.unexpected();
    this.index++;
    const inner = this.enclosed();
    this.close(token);
    return token.text === '⌊' ? call('floor', inner) : inner;
  }
}
