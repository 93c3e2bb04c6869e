import { InputError } from '../input-error';
import { grouped, LIMITS } from '../limits';
import { didYouMean, quoted } from '../nearest';
import { call, type Expression, FUNCTION_ARITY, type Operation, number, variable } from './expression';
import { formulaError, type Token, tokenise } from './tokens';

const ARITY = new Map<string, number>([...Object.entries(FUNCTION_ARITY), ['power', 2]]);
const ALIASES = new Map(
  Object.entries({
    arcsin: 'asin',
    arccos: 'acos',
    arctan: 'atan',
    arctan2: 'atan2',
    ln: 'log',
    fabs: 'abs',
    minimum: 'min',
    maximum: 'max',
    pow: 'power',
    π: 'pi',
    PI: 'pi',
  }),
);
const CONSTANTS = new Map(Object.entries({ pi: Math.PI, e: Math.E }));
const VARIABLES = ['u', 'v', 'x', 'y', 'z', 't'];

/** Whether a parameter of this name would hide something. `e` may be hidden. */
export const isReserved = (name: string): boolean =>
  name === 'pi' || ARITY.has(name) || ALIASES.has(name) || VARIABLES.includes(name);

/**
 * sum     = product (("+" | "-") product)*
 * product = signed (("*" | "/") signed | power)*       the last is a product with no sign, as in 2u
 * signed  = ("+" | "-") signed | power
 * power   = atom superscript? ("^" signed)?
 */
class Parser {
  private index = 0;
  private depth = -1;

  constructor(
    private readonly tokens: Token[],
    private readonly variables: readonly string[],
    private readonly parameters: Record<string, number>,
  ) {}

  formula(): Expression {
    const expression = this.sum();
    if (this.next.kind !== 'end') throw this.unexpected();
    return expression;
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
    if (token.kind === 'number') return this.literal();
    if (token.kind === 'name') return this.named(this.tokens[this.index++]);
    if (!this.take('(')) throw this.unexpected();
    const inner = this.sum();
    this.close(token);
    return inner;
  }

  private named(token: Token): Expression {
    if (this.variables.includes(token.text)) return variable(token.text);
    if (Object.hasOwn(this.parameters, token.text)) return number(this.parameters[token.text]);
    const bare = token.text.replace(/^\w+\./, '');
    const name = ALIASES.get(bare) ?? bare;
    const constant = CONSTANTS.get(name);
    if (constant !== undefined) return number(constant);
    if (ARITY.has(name)) return this.application(token, name as Operation);

    const allowed = [...this.variables, ...Object.keys(this.parameters)];
    if (VARIABLES.includes(name)) {
      const advice = allowed.length > 0 ? ` This formula may use ${allowed.join(', ')}.` : ' This must be a number.';
      throw formulaError(token.position, `${quoted(name)} has no meaning here,`, advice);
    }
    const known = this.next.text === '(' ? [...ARITY.keys(), ...allowed] : [...allowed, 'pi', ...ARITY.keys()];
    throw formulaError(token.position, `Unknown name ${quoted(token.text)}`, didYouMean(name, known));
  }

  private application({ text, position }: Token, name: Operation): Expression {
    const opening = this.next;
    if (!this.take('(')) throw formulaError(position, `${name} needs parentheses`, ` Write ${name}(…).`);
    const args = [this.sum()];
    while (this.take(',')) args.push(this.sum());
    this.close(opening);
    if ((name === 'min' || name === 'max') && args.length > 2) return args.reduce((a, b) => call(name, a, b));
    if (args.length !== ARITY.get(name)) {
      const wanted = ARITY.get(name) === 1 ? 'one argument' : 'two arguments';
      throw formulaError(position, `${name} takes ${wanted} but has ${args.length}`);
    }
    // NumPy's sinc is sin(πx)/(πx).
    if (/^(np|numpy)\.sinc$/.test(text)) return call(name, call('multiply', number(Math.PI), args[0]));
    return call(name, ...args);
  }
}

/** The formula as it was typed, with each parameter replaced by its value. It is never run as code. */
export function parseFormula(
  text: string,
  variables: readonly string[],
  parameters: Record<string, number> = {},
): Expression {
  if (text.length > LIMITS.formulaLength) {
    throw formulaError(
      LIMITS.formulaLength,
      `The formula passes the limit of ${grouped(LIMITS.formulaLength)} characters`,
    );
  }
  if (text.trim() === '') throw new InputError({ path: '', position: 0, message: 'The formula is empty.' });
  return new Parser(tokenise(text), variables, parameters).formula();
}
