import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { workspace } from '../../support/kglab';
import { studyWith } from '../../support/solve';
import { exportedText, octave, pdflatex, python } from './support';

test('estimates and statistics are in tables, JSON, arrays, LaTeX and captions', async (context) => {
  const { run, json, lab: open, folder } = workspace();
  // u = cos 2t, everywhere.
  const study = await run(
    studyWith({
      equation: { f: '-4u' },
      initial: { u: 1 },
      time: { end: '10*pi', steps: 4000 },
      observe: { centre: { at: 0 } },
    }),
  );
  const { id, estimate } = await json('verify', study.runs[0].id);
  const lab = open();
  const statistics = { min: -1, max: 1, mean: 0, frequency: 2, crossings: 20 };
  const near = Object.entries(statistics).map(([key, value]) => [key, expect.closeTo(value, 1)]);
  expect(estimate.time.max).toBeGreaterThan(0);

  const [row] = parse(await exportedText(lab, study.id, 'csv'), { columns: true, cast: true });
  expect(row).toMatchObject({
    'estimate.time.max': estimate.time.max,
    'estimate.observables.centre': estimate.observables.centre,
    ...Object.fromEntries(near.map(([key, value]) => [`statistics.centre.${key}`, value])),
  });
  const record = JSON.parse(await exportedText(lab, id, 'json'));
  expect(record).toMatchObject({ doubts: [], estimate, statistics: { centre: Object.fromEntries(near) } });
  for (const format of ['npz', 'mat']) {
    writeFileSync(join(folder, `run.${format}`), (await lab.api.exportFile([id], format)).bytes);
  }
  const printed = [
    python(context, folder, `f = np.load('run.npz'); print(f['estimate_time_max'], f['statistics_centre_crossings'])`),
    octave(context, folder, `load run.mat; printf('%.17g %d', estimate_time_max, statistics_centre_crossings)`),
  ];
  for (const text of printed) expect(text.split(' ').map(Number)).toEqual([estimate.time.max, 20]);

  const table = await exportedText(lab, study.id, 'latex');
  expect(table).toMatch(/time error[^]*error of centre[^]*centre: crossings[^]*\$20\$/);
  const document = `\\documentclass{article}\\begin{document}${table}\\end{document}`;
  expect(pdflatex(context, folder, document)).toMatch(/^Output written/);
  expect(await exportedText(lab, id, 'svg')).toContain('Estimated error');
});

test('a doubt goes with every export of its run', async (context) => {
  const { run, kglab, lab: open, folder } = workspace();
  // The exact solution is not one: its frequency would be 1.
  const study = await run(
    studyWith({ equation: { f: 0 }, exact: { u: 'cos(x)*cos(2t)' }, time: { end: 1, steps: [20, 40] } }),
  );
  const { id, doubts } = study.runs[1];
  expect(doubts).toMatchObject([{ kind: 'residual' }]);
  const [{ message }, lab] = [doubts[0], open()];

  const rows = parse(await exportedText(lab, study.id, 'csv'), { columns: true });
  expect(rows[1]).toMatchObject({ doubts: 'residual', doubt_messages: message });
  expect(JSON.parse(await exportedText(lab, id, 'json')).doubts).toEqual(doubts);
  writeFileSync(join(folder, 'run.mat'), (await lab.api.exportFile([id], 'mat')).bytes);
  expect(octave(context, folder, `load run.mat; printf('%s: %s', doubts, doubt_messages)`)).toBe(
    `residual: ${message}`,
  );
  expect((await kglab('export', id, '--format', 'csv')).stderr).toContain(message);

  expect(await exportedText(lab, id, 'svg')).toMatch(/u at t = 1 \(in doubt\)[^]*In doubt: /);
  const [svg, figure, table] = await Promise.all(
    ['svg', 'pgfplots', 'latex'].map((format) => exportedText(lab, study.id, format)),
  );
  for (const chart of [svg, figure]) expect(chart).toMatch(/run in doubt[^]*Ringed/);
  expect(table).toMatch(/dagger\} In doubt[^]*^40 & .*dagger/m);
  const document = `\\documentclass{article}\\usepackage[margin=1.2in]{geometry}\\usepackage{pgfplots}\\begin{document}${figure}${table}\\end{document}`;
  expect(pdflatex(context, folder, document)).toMatch(/^Output written/);
});

test('a series whose samples skip oscillations is exported with that warning', async () => {
  const { run, kglab } = workspace();
  const study = { equation: { f: 0 }, time: { end: 300, steps: 3000 }, observe: { left: { at: 0 } } };
  const [{ id }] = (await run(studyWith({ ...study, output: { samples: 53 } }))).runs;
  expect((await kglab('export', id, '--format', 'series')).stderr).toMatch(/samples of left skip oscillations/);
  expect((await kglab('export', id, '--format', 'svg', '--chart', 'observables')).stdout).toMatch(/skip\b[^]*misleads/);
});
