import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from '../../support/kglab';
import { amplitude, freeWave } from '../../support/waves';
import { pdflatex, python } from '../files/support';

async function twoSweeps(names = ['Light', 'Heavy']) {
  const space = workspace();
  const { run } = space.lab();
  const ids = [];
  for (const [m, name] of names.entries()) ids.push((await run(freeWave(name, { m }, { sweep: { a: [1, 2, 3] } }))).id);
  return { ...space, ids };
}

test('the CSV has a row per item, with the inputs and results of the chosen runs', async (context) => {
  const { kglab, json, folder, ids } = await twoSweeps(['=1+1', 'Heavy, "very"']);
  await kglab('compare', ...ids, '--at', 'a=2', '--out', 'table.csv');
  const script = 'import csv\nprint(json.dumps(list(csv.DictReader(open("table.csv", encoding="utf-8")))))';
  const rows = JSON.parse(python(context, folder, script));
  expect(rows).toMatchObject([
    {
      item: 'A',
      label: 'A: m = 0',
      name: "'=1+1",
      id: ids[0],
      'parameters.m': '0',
      'parameters.a': '2',
      difference_l2: '',
    },
    { item: 'B', label: 'B: m = 1', name: 'Heavy, "very"', method: 'c_lie', steps: '10', status: 'done' },
  ]);
  const gap = Math.abs(amplitude(2, 1) - amplitude(2, 0));
  expect(Number(rows[1]['observe.left'])).toBeCloseTo(amplitude(2, 1), 12);
  expect(Number(rows[1].difference_l2)).toBeCloseTo(Math.sqrt(Math.PI) * gap, 12);

  const answer = await json('compare', ...ids, '--at', 'a=2');
  expect(Object.keys(answer)).toEqual(['items', 'inputs', 'differences', 'results']);
  expect(answer.results[1].difference_max).toBeCloseTo(gap, 12);
});

test('LaTeX typesets the table and the charts, whatever the names', async (context) => {
  const { kglab, folder, ids } = await twoSweeps(['100% & $x_1$', '\\input{a} #²']);
  for (const format of ['latex', 'pgfplots']) {
    const { stdout } = await kglab('compare', ...ids, '--format', format, '--standalone');
    expect(stdout).toContain('B: m = 1');
    expect(pdflatex(context, folder, stdout)).toMatch(/^Output written/);
  }
});

test('figures take the chart, the time and the quantity that are asked for', async () => {
  const { kglab, folder, ids } = await twoSweeps();
  const svg = async (...options) => (await kglab('compare', ...ids, '--format', 'svg', ...options)).stdout;
  for (const text of ['Sweeps overlaid', 'A: m = 0', 'B: m = 1', 'A: Light. B: Heavy.'])
    expect(await svg()).toContain(text);
  const solutions = await svg('--time', '0.52', '--show', 'v', '--at', 'a=3');
  for (const text of ['Solutions overlaid at t = 0.5', 'δv', 'At a = 3.']) expect(solutions).toContain(text);
  expect(await svg('--chart', 'over-time', '--norm', 'max')).toContain('B − A in max');

  for (const [name, start] of [
    ['a.pdf', '%PDF'],
    ['a.gif', 'GIF8'],
  ]) {
    expect((await kglab('compare', ...ids, '--out', name)).status).toBe(0);
    expect(readFileSync(join(folder, name), 'latin1').slice(0, 4)).toBe(start);
  }
});

test('a saved comparison keeps its choices, and outlasts the deletion of an item', async () => {
  const { kglab, json, ids } = await twoSweeps(['One', 'Two', 'Three']);
  await json('compare', ...ids, '--at', 'a=3', '--save', 'Masses');
  expect(await json('compare')).toMatchObject([{ name: 'Masses', ids }]);
  expect(await kglab('compare', ids[0], ids[1], '--save', 'Masses')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--force'),
  });

  await kglab('delete', ids[1]);
  const { stdout, stderr } = await kglab('compare', '--saved', 'Masses', '--json');
  expect(stderr).toContain('1 item was deleted');
  expect(JSON.parse(stdout).results).toMatchObject([{ name: 'One', 'parameters.a': 3 }, { name: 'Three' }]);
  await kglab('delete', ids[2]);
  expect((await kglab('compare', '--saved', 'Masses')).stderr).toContain('Too little is left');
  await json('compare', '--delete', 'Masses');
  expect(await json('compare')).toEqual([]);
});

test('a choice that cannot be met is refused by name', async () => {
  const { kglab, ids } = await twoSweeps();
  for (const [options, message] of [
    [['--at', 'a=9'], 'No run has a = 9. The values are 1, 2, 3.'],
    [['--at', 'b=1'], 'What varies: a.'],
    [['--at', 'a'], 'such as a=0.3'],
    [['--from', 'nothing'], 'one of the ids that are compared'],
    [['--saved', 'nothing'], 'No saved comparison'],
    [['--save', ' '], 'Give the comparison a name'],
    [['--time', '1'], '--time needs --format'],
    [['--out', 'a.xyz'], 'Give --format'],
    [['--format', 'svg', '--chart', 'errors'], 'None of these has errors'],
    [['--format', 'svg', '--result', 'right'], 'observe.left'],
    [['--format', 'svg', '--show', 'w+1'], '"w"'],
  ]) {
    expect(await kglab('compare', ...ids, ...options)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  }
});
