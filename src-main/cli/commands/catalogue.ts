import { METHODS } from '../../../src-solver/methods/list';
import { listExamples } from '../../lab/examples';
import { table } from '../output';
import { answer, type CommonOptions } from '../session';

export function examples(options: CommonOptions): Promise<void> {
  const all = listExamples();
  return answer(options, all, () =>
    table(['example', 'description'], () => all.map(({ id, description }) => [id, description])),
  );
}

export function methods(options: CommonOptions): Promise<void> {
  const all = METHODS.map(({ id, label, order, source, transforms }) => ({
    id,
    label,
    order,
    transformsPerStep: transforms.step,
    source,
  }));
  return answer(options, all, () =>
    table(['id', 'method', 'order', 'transforms per step', 'source'], () => all.map(Object.values)),
  );
}
