import { inAscii } from '../ascii-name';

/** Leaves room for `_frames` within MATLAB's 63 characters. */
export const MATLAB_NAME = /^[A-Za-z]\w{0,53}$/;
const LONGEST_NAME = 58;

/** Hands out the names within one file, each once, and notes every field that could not have its own. */
export class FileNames {
  readonly notes: string[] = [];
  readonly #taken = new Set<string>();
  readonly #allowed: RegExp;

  constructor(allowed = /./) {
    this.#allowed = allowed;
  }

  /** A name that MATLAB accepts and that is not yet taken. */
  free(wanted: string): string {
    const stem = wanted.replace(/\W/g, '_').slice(0, LONGEST_NAME);
    let name = stem;
    for (let suffix = 2; this.#taken.has(name); suffix++) name = `${stem}_${suffix}`;
    this.#taken.add(name);
    return name;
  }

  /** Names that mean the same in every file. */
  reserve(names: Iterable<string>): void {
    for (const name of names) this.#taken.add(name);
  }

  /** The names of fields, which are their own where they can be. */
  ofFields(wanted: string[]): string[] {
    const fits = (name: string): boolean => this.#allowed.test(name) && !this.#taken.has(name);
    const kept = new Set(wanted.filter(fits));
    this.reserve(kept);
    return wanted.map((name) => {
      if (kept.delete(name)) return name;
      const plain = inAscii(name);
      const given = this.free(fits(plain) ? plain : `field_${plain}`);
      const reason = this.#allowed.test(name) ? 'the file has another use for' : 'MATLAB does not accept';
      this.notes.push(`${name} is written as ${given}, since ${reason} that name.`);
      return given;
    });
  }
}
