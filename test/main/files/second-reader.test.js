import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { matOf } from '../../../src-main/files/write/mat';
import { workspace } from '../../support/kglab';
import { octave, python, runDraft } from './support';

test('Octave and SciPy read the text of a MAT-file whole', (context) => {
  const { folder } = workspace();
  const texts = ['plain', 'Störmer', 'sin(π x) 波', 'own 𝜑 method'];
  writeFileSync(
    join(folder, 'text.mat'),
    Buffer.concat([
      ...matOf(
        new Map([
          ['texts', texts],
          ['empty', ''],
        ]),
      ),
    ]),
  );
  const expected = texts.join('|');
  expect(octave(context, folder, `load text.mat; printf('%s%s', strjoin(texts', '|'), empty)`)).toBe(expected);
  const script = `print(json.dumps('|'.join(scipy.io.loadmat('text.mat', squeeze_me=True)['texts'])))`;
  expect(JSON.parse(python(context, folder, script))).toBe(expected);
});

test("Octave reads a run's axes in order, and decodes its input", async (context) => {
  const { folder, lab: open } = workspace();
  const lab = open();
  const study = {
    equation: { f: '0' },
    domain: {
      bounds: [
        [0, 1],
        [0, 2],
      ],
      n: [8, 12],
    },
    initial: { u: 'sin(π*x)*sin(π*y)' },
    time: { end: 0.5, steps: 4 },
  };
  const { runs } = await runDraft(lab, { text: JSON.stringify(study), files: {} });
  writeFileSync(join(folder, 'run.mat'), (await lab.api.exportFile([runs[0].id], 'mat')).bytes);
  const script = `load run.mat; exact = sin(pi*x) * sin(pi*y') * cos(sqrt(2)*pi*time);
    printf('%s|%g', jsondecode(input).initial.u.formula, max(abs(u - exact)(:)))`;
  const [formula, error] = octave(context, folder, script).split('|');
  expect(formula).toBe(study.initial.u);
  expect(Number(error)).toBeLessThan(1e-13);
});
