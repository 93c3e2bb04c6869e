import { formulaTex } from '../../../src-solver/formula/tex';
import { keysAt, type Path, valueAt } from '../form/document';
import { parameterNames } from '../form/name-edits';
import { isOn, type Shape, shapeOf } from '../form/shape';

const UNREADABLE = '\\square';

/** Typesets the formulas of a study that need not be valid. What cannot be read yet is a box to fill in. */
export class Typesetter {
  readonly shape: Shape;
  readonly isComplex: boolean;
  private readonly names: string[];

  constructor(readonly document: unknown) {
    this.shape = shapeOf(document);
    this.isComplex = isOn(this.get('equation.complex'));
    const fields = this.shape.fields.flatMap(({ name, rate }) => [name, rate, `${name}_t`]);
    this.names = ['t', ...this.shape.axes, ...fields, ...parameterNames(document)];
  }

  get(path: Path): unknown {
    return valueAt(this.document, path);
  }

  /** `own` are further names, such as a definition's arguments. */
  text(formula: unknown, own: string[] = []): string {
    const definitions = Object.fromEntries(keysAt(this.document, 'definitions').map((head) => [head, '']));
    try {
      return formulaTex(String(formula ?? ''), [...this.names, ...own], [], { definitions, complex: this.isComplex });
    } catch {
      return UNREADABLE;
    }
  }

  formula(path: Path, fallback = ''): string {
    return this.text(this.get(path) ?? fallback);
  }

  /** A field, or a derivative of it such as `tt`. */
  field(name: string, derivative = ''): string {
    const tex = this.text(name);
    return derivative ? `${tex.includes('_') ? `(${tex})` : tex}_{${derivative}}` : tex;
  }
}
