import { InputError } from '../input-error';
import { grouped, LIMITS } from '../limits';
import { quoted } from '../nearest';
import type { Scope } from './scope';
import { formulaError, type Token, tokenise } from './tokens';

export const CLOSING = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '⌊': '⌋' }));

export const endOf = ({ position, typed }: Token): number => position + typed.length;

/** A place among a formula's tokens. */
export class Cursor {
  /** Readings that someone may have meant otherwise. */
  readonly warnings: string[] = [];
  protected readonly tokens: Token[];
  protected index = 0;
  private depth = -1;

  constructor(
    protected readonly text: string,
    protected readonly scope: Scope,
  ) {
    const limit = LIMITS.formulaLength;
    if (text.length > limit) throw formulaError(limit, `The formula exceeds the limit of ${grouped(limit)} characters`);
    if (text.trim() === '') throw new InputError({ path: '', position: 0, message: 'The formula is empty.' });
    this.tokens = tokenise(text, (name) => this.isOwn(name));
  }

  protected isOwn(name: string): boolean {
    return this.scope.values.has(name) || this.scope.definitions.has(name) || this.scope.barred.has(name);
  }

  protected peek(offset: number): Token {
    return this.tokens[Math.max(0, Math.min(this.index + offset, this.tokens.length - 1))];
  }

  protected get next(): Token {
    return this.tokens[this.index];
  }

  /** Whether the next token follows the last with nothing between. */
  protected get touches(): boolean {
    return endOf(this.peek(-1)) === this.next.position;
  }

  protected sees(symbol: string, offset = 0): boolean {
    return this.peek(offset).kind === 'symbol' && this.peek(offset).text === symbol;
  }

  protected take(symbol: string): boolean {
    const found = this.sees(symbol);
    if (found) this.index++;
    return found;
  }

  protected unexpected(): InputError {
    const { kind, text, typed, position } = this.next;
    if (kind === 'end') return formulaError(position, 'A number, name or "(" is missing');
    const advice = text === ',' ? ' Decimals take a point.' : kind === 'number' ? ' Is an operator missing?' : '';
    return formulaError(position, `Unexpected ${quoted(typed)}`, advice);
  }

  protected close({ text, position }: Token): void {
    if (this.take(CLOSING.get(text) ?? text)) return;
    throw this.next.kind === 'end' ? formulaError(position, `Nothing closes the "${text}"`) : this.unexpected();
  }

  protected nested<T>(read: () => T): T {
    if (++this.depth > LIMITS.formulaDepth) {
      throw formulaError(this.next.position, `The formula exceeds the limit of ${LIMITS.formulaDepth} levels`);
    }
    const result = read();
    this.depth--;
    return result;
  }

  protected warn({ position }: Token, subject: string, reading: string): void {
    this.warnings.push(`${subject} at character ${position + 1} ${reading}`);
  }
}
