import { InputError } from '../input-error';
import { grouped, LIMITS } from '../limits';
import { didYouMean, quoted } from '../nearest';
import { call, type Expression, type Operation, number } from './expression';
import { COMPLEX_NAMES, CONSTANTS, FUNCTIONS, plainName, VARIABLES } from './names';
import type { Scope } from './scope';
import { formulaError, type Token, tokenise } from './tokens';

const COMPARISONS = new Map<string, Operation>([
  ['<', 'less'],
  ['<=', 'lessEqual'],
  ['>', 'greater'],
  ['>=', 'greaterEqual'],
  ['==', 'equal'],
  ['!=', 'unequal'],
]);

const counted = (count: number): string => ['one argument', 'two arguments'][count - 1] ?? `${count} arguments`;

/**
 * either     = both ("or" both)*
 * both       = comparison ("and" comparison)*
 * comparison = sum (("<" | "==" | …) sum)*
 * sum        = product (("+" | "-") product)*
 * product    = signed (("*" | "/") signed | power)*       the last is a product with no sign, as in 2u
 * signed     = ("+" | "-") signed | power
 * power      = atom superscript? ("^" signed)?
 */
export class Parser {
  private index = 0;
  private depth = -1;
  private readonly tokens: Token[];

  constructor(
    text: string,
    private readonly scope: Scope,
  ) {
    const limit = LIMITS.formulaLength;
    if (text.length > limit) throw formulaError(limit, `The formula passes the limit of ${grouped(limit)} characters`);
    if (text.trim() === '') throw new InputError({ path: '', position: 0, message: 'The formula is empty.' });
    this.tokens = tokenise(text).map((token) =>
      (token.text === 'and' || token.text === 'or') && !this.isOwn(token.text)
        ? { ...token, kind: 'symbol', text: token.text === 'and' ? '&' : '||' }
        : token,
    );
  }

  formula(): Expression {
    const expression = this.either();
    if (this.next.kind !== 'end') throw this.unexpected();
    return expression;
  }

  private isOwn(name: string): boolean {
    return this.scope.values.has(name) || this.scope.definitions.has(name) || this.scope.barred.has(name);
  }

  private get next(): Token {
    return this.tokens[this.index];
  }

  private take(symbol: string): boolean {
    const found = this.next.kind === 'symbol' && this.next.text === symbol;
    if (found) this.index++;
    return found;
  }

  private unexpected(): InputError {
    const { kind, text, position } = this.next;
    if (kind === 'end') return formulaError(position, 'A number, name or "(" is missing');
    const advice = text === ',' ? ' Decimals take a point.' : kind === 'number' ? ' Is an operator missing?' : '';
    return formulaError(position, `Unexpected ${quoted(text)}`, advice);
  }

  private close(opening: Token): void {
    if (this.take(')')) return;
    throw this.next.kind === 'end' ? formulaError(opening.position, 'Nothing closes the "("') : this.unexpected();
  }

  private either(): Expression {
    let either = this.both();
    while (this.take('||')) either = call('or', either, this.both());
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
    for (let divided = false; ;) {
      const { kind, text, position } = this.next;
      if (this.take('*') || this.take('/')) {
        divided = text === '/';
        product = call(divided ? 'divide' : 'multiply', product, this.signed());
      } else if (kind === 'name' || text === '(') {
        if (divided) throw formulaError(position, 'a/b c is ambiguous', ' Write a/(b*c) or (a/b)*c.');
        product = call('multiply', product, this.power());
      } else return product;
    }
  }

  private signed(): Expression {
    if (++this.depth > LIMITS.formulaDepth) {
      throw formulaError(this.next.position, `The formula passes the limit of ${LIMITS.formulaDepth} levels`);
    }
    const signed = this.take('-') ? call('negate', this.signed()) : this.take('+') ? this.signed() : this.power();
    this.depth--;
    return signed;
  }

  private power(): Expression {
    let base = this.atom();
    if (this.next.kind === 'superscript') base = call('power', base, this.literal());
    return this.take('^') ? call('power', base, this.signed()) : base;
  }

  private literal(): Expression {
    const { text, position } = this.tokens[this.index++];
    if (!Number.isFinite(Number(text))) throw formulaError(position, 'The number is too large');
    return number(Number(text));
  }

  private atom(): Expression {
    const token = this.next;
    if (token.kind === 'number') {
      const [value, suffix] = [this.literal(), this.next];
      const isImaginary = suffix.text === 'j' && suffix.position === token.position + token.text.length;
      if (!isImaginary || this.isOwn('j')) return value;
      this.needComplex(this.tokens[this.index++]);
      return call('timesI', value);
    }
    if (token.kind === 'name') return this.named(this.tokens[this.index++]);
    if (!this.take('(')) throw this.unexpected();
    const inner = this.either();
    this.close(token);
    return inner;
  }

  private needComplex({ text, position }: Token): void {
    if (this.scope.complex) return;
    throw formulaError(position, `${quoted(text)} needs a complex field,`, ' Set equation.complex to true.');
  }

  private named(token: Token): Expression {
    const { text, position } = token;
    const { values, definitions, barred } = this.scope;
    const value = values.get(text);
    if (value) return value;
    const definition = definitions.get(text);
    if (definition) return definition.use(definition.arity ? this.args(token, text, definition.arity) : [], position);

    const name = plainName(text);
    const allowed = [...values.keys(), ...definitions.keys()];
    if (barred.has(text) || VARIABLES.includes(name)) {
      const usual = allowed.length > 0 ? `This formula may use ${allowed.join(', ')}.` : 'This must be a number.';
      throw formulaError(position, `${quoted(text)} has no meaning here,`, ` ${barred.get(text) ?? usual}`);
    }
    if (COMPLEX_NAMES.includes(name)) this.needComplex(token);
    if (name === 'i') return call('timesI', number(1));
    const constant = CONSTANTS.get(name);
    if (constant !== undefined) return number(constant);
    if (FUNCTIONS.has(name as Operation)) return this.application(token, name as Operation);
    const known = this.next.text === '(' ? [...FUNCTIONS.keys(), ...allowed] : [...allowed, 'pi', ...FUNCTIONS.keys()];
    throw formulaError(position, `Unknown name ${quoted(text)}`, didYouMean(name, known));
  }

  private args({ position }: Token, name: string, arity: number): Expression[] {
    const opening = this.next;
    if (!this.take('(')) throw formulaError(position, `${name} needs parentheses`, ` Write ${name}(…).`);
    const args = [this.either()];
    while (this.take(',')) args.push(this.either());
    this.close(opening);
    if (args.length === arity || ((name === 'min' || name === 'max') && args.length > 2)) return args;
    throw formulaError(position, `${name} takes ${counted(arity)} but has ${args.length}`);
  }

  private application(token: Token, name: Operation): Expression {
    const args = this.args(token, name, FUNCTIONS.get(name) as number);
    if (name === 'min' || name === 'max') return args.reduce((a, b) => call(name, a, b));
    // NumPy's sinc is sin(πx)/(πx).
    if (/^(np|numpy)\.sinc$/.test(token.text)) return call(name, call('multiply', number(Math.PI), args[0]));
    return call(name, ...args);
  }
}
