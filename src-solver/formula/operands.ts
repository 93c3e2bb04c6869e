import { quoted } from '../nearest';
import { applyFunction, wrongCount } from './calls';
import { CLOSING, Cursor } from './cursor';
import { call, type Expression, number } from './expression';
import { unknownName } from './hints';
import { GREEK } from './latex';
import { COMPLEX_NAMES, CONSTANTS, FUNCTIONS, isReserved, plainName, VARIABLES } from './names';
import { formulaError, isName, type Token } from './tokens';

const isCommand = (token: Token): boolean => token.typed.startsWith('\\');

/** The half of the parser that reads numbers, names and calls. */
export abstract class Operands extends Cursor {
  /** What stands between brackets or commas. */
  protected abstract enclosed(): Expression;
  protected abstract power(): Expression;
  protected abstract exponent(): Expression;
  /** Whether a factor follows with no sign before it. */
  protected abstract get seesFactor(): boolean;

  protected literal(): Expression {
    const { text, position } = this.tokens[this.index++];
    if (!Number.isFinite(Number(text))) throw formulaError(position, 'The number is too large');
    return number(Number(text));
  }

  protected numeral(): Expression {
    const token = this.next;
    const value = this.literal();
    const { text } = this.next;
    if (!this.touches || this.next.kind !== 'name') return value;
    if (/^[dD]$/.test(text) && /^[-+]\d/.test(this.text.slice(this.next.position + 1))) {
      this.warn(
        token,
        quoted(token.typed + text),
        `is read as a product with ${text}, not as Fortran's exponent. Write * or e.`,
      );
    }
    if (text !== 'j' || this.isOwn('j')) return value;
    this.needComplex(this.tokens[this.index++]);
    return call('timesI', value);
  }

  private needComplex({ text, position }: Token): void {
    if (this.scope.complex) return;
    const mayBeParameter = text.length === 1;
    const advice = ` Set equation.complex to true${mayBeParameter ? `, or add a parameter ${text}` : ''}.`;
    throw formulaError(position, `${quoted(text)} needs a complex field,`, advice, mayBeParameter ? text : undefined);
  }

  /** A variable, parameter or definition without arguments. */
  private value(token: Token, value: Expression): Expression {
    const { text } = token;
    if (this.sees('[') && this.touches && !isCommand(token)) {
      throw formulaError(
        token.position,
        `${text}[…] looks like an index or a call`,
        ` For a product write ${text}*(…).`,
      );
    }
    if (this.sees('(') && this.touches) {
      const isOfVariable = VARIABLES.includes(this.peek(1).text) && (this.sees(')', 2) || this.sees(',', 2));
      if (isOfVariable && this.sees(',', 2)) {
        throw formulaError(token.position, `${text} takes no arguments`, ` Write ${text} alone.`);
      }
      if (isOfVariable || FUNCTIONS.has(text)) {
        this.warn(token, `${text}(…)`, `is read as a product, not a function. Write ${text}*(…) if that is meant.`);
      }
    }
    return value;
  }

  protected named(): Expression {
    const token = this.tokens[this.index++];
    const { text, position } = token;
    const { values, definitions, barred } = this.scope;
    const [value, definition] = [values.get(text), definitions.get(text)];
    if (value) return this.value(token, value);
    if (definition?.arity === 0) return this.value(token, definition.use([], position));
    if (definition) {
      return this.application(token, text, (args) => {
        if (args.length !== definition.arity) throw wrongCount(token, text, definition.arity, args.length);
        return definition.use(args, position);
      });
    }

    const name = plainName(text);
    const allowed = [...values.keys(), ...definitions.keys()];
    if (barred.has(text) || VARIABLES.includes(name)) {
      const usual = allowed.length > 0 ? `This formula may use ${allowed.join(', ')}.` : 'This must be a number.';
      throw formulaError(position, `${quoted(text)} has no meaning here,`, ` ${barred.get(text) ?? usual}`);
    }
    const isCalled = this.next.kind === 'symbol' && CLOSING.has(this.next.text);
    if (COMPLEX_NAMES.includes(name)) this.needComplex(token);
    // Julia's imaginary unit is im.
    if (name === 'i' || (text === 'im' && !isCalled)) return call('timesI', number(1));
    if (text === 'E' && !this.text.includes('[')) {
      this.warn(token, 'E', "is read as Euler's number. Write e for that, or add a parameter E.");
    }
    const constant = CONSTANTS.get(name);
    if (constant !== undefined) return number(constant);
    if (!FUNCTIONS.has(name)) throw unknownName(this.text, token, allowed, isCalled);
    if (name === 'sinc' && text === name && /\.[*/^]/.test(this.text)) {
      this.warn(token, 'sinc(z)', "is read as sin(z)/z. For MATLAB's and Julia's sinc write np.sinc(z).");
    }
    return this.application(token, name, (args, opening) => applyFunction(token, name, args, opening));
  }

  private get seesPower(): boolean {
    return this.sees('^') || this.next.kind === 'superscript';
  }

  /** sin(x), Sin[x], sin^2(x) or \sin x. */
  private application(
    token: Token,
    name: string,
    build: (args: Expression[], opening: Token) => Expression,
  ): Expression {
    const exponent = this.next.kind === 'superscript' ? this.literal() : this.take('^') ? this.exponent() : null;
    if (
      (exponent && !(exponent.kind === 'number' || exponent.kind === 'variable')) ||
      (exponent?.kind === 'number' && exponent.value < 0)
    ) {
      const inverse = FUNCTIONS.has(`a${name}`) ? `, or a${name}(…) for the inverse` : '';
      throw formulaError(token.position, `This power of ${name} is ambiguous`, ` Write ${name}(…)^(…)${inverse}.`);
    }
    const opening = this.next;
    const args: Expression[] = [];
    if (this.sees('(') || this.sees('[') || this.sees('{')) {
      // In \max{\left(a, b\right)} the braces only wrap the list.
      const inner = this.sees('{') && this.sees('(', 1) && FUNCTIONS.get(name) !== 1 ? this.tokens[++this.index] : null;
      this.index++;
      do args.push(this.enclosed());
      while (this.take(','));
      if (inner) this.close(inner);
      this.close(opening);
      if (opening.typed === '{' && this.seesPower && name !== 'conj' && !this.sees(')', -2)) {
        throw formulaError(token.position, `\\${name}{a}^b is ambiguous`, ` Write ${name}(a)^b or ${name}(a^b).`);
      }
    } else if (isCommand(token)) args.push(this.nested(() => this.bareArgument(token, name)));
    else {
      const advice = isReserved(token.text) || !isName(token.text) ? '' : `, or add a parameter ${token.text}`;
      throw formulaError(
        token.position,
        `${token.text} needs parentheses`,
        ` Write ${token.text}(…)${advice}.`,
        advice && token.text,
      );
    }
    return exponent ? call('power', build(args, opening), exponent) : build(args, opening);
  }

  /** Numbers and Greek letters, then one more factor, as in \sin 2\pi x. Where it could go on, it is refused. */
  private bareArgument({ position }: Token, name: string): Expression {
    const isCoefficient = ({ kind, text, typed }: Token): boolean =>
      kind === 'number' || plainName(text) === 'pi' || GREEK.has(typed.replace(/^\\(?:var)?|_.*/g, ''));
    const goesOn = (): boolean =>
      this.seesFactor && !(FUNCTIONS.has(plainName(this.next.text)) && !this.isOwn(this.next.text));
    let last = this.next;
    let argument = this.power();
    while (name !== 'conj' && isCoefficient(last) && goesOn() && this.next.kind === 'name') {
      last = this.next;
      argument = call('multiply', argument, this.power());
    }
    const isAmbiguous = name === 'conj' ? false : goesOn() || this.sees('/');
    if (!isAmbiguous) return argument;
    throw formulaError(position, `It is ambiguous where the argument of ${name} ends,`, ` Write ${name}(…).`);
  }
}
