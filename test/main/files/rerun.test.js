import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readDraft } from '../../../src-main/files/draft';
import { npyOf } from '../../../src-main/files/write/numpy';
import { numbersOf, workspace } from '../../support/kglab';
import { studyWith } from '../../support/solve';
import { exportedText, runDraft, stateOf } from './support';

const DATA = Buffer.from(`u,v\n${Array.from({ length: 16 }, (_, j) => `${Math.sin(j) / 3},${j % 3}`).join('\n')}`);
const inSpace = { domain: { bounds: [[0, 1]], refine: [8, 16] }, initial: { u: { random: { regularity: 1 } } } };
const standing = { equation: { f: 0 }, initial: undefined, exact: { u: 'cos(x - t)' } };
const twoFields = {
  definitions: { 'square(s)': 's^2' },
  equation: { fields: { a: { mass: 1 }, b: { f: '-b^3', speed: 0.5 } }, potential: 'square(a*b)' },
  initial: { a: 'cos(x)', b: { file: 'a.csv', column: 'u' }, b_t: { random: { decay: 2 } } },
  observe: { least: { min: 'a*b_t' } },
};
const walled = {
  equation: { f: '-sin(u) - v/10' },
  domain: {
    bounds: [
      [0, 8],
      [0, 1],
    ],
    boundary: { x: [{ value: 'sin(t)^2' }, 'neumann'], y: 'periodic' },
    absorb: { width: 2, sides: 'x+' },
    n: [16, 4],
  },
  initial: { u: 0 },
};
const sphere = {
  domain: { bounds: [[0, 4]], geometry: 'spherical', boundary: { r: { value: 'sin(15)/3' } }, n: 15 },
  initial: { u: { file: 'a.csv' } },
};
const stopping = {
  domain: { ...studyWith().domain, dealias: 2 },
  time: { end: 9, steps: 90, stop: 'left < 0' },
  observe: { left: { at: 0 } },
  output: { samples: 7 },
};
const twoSteps = { end: 1, step: [0.3, 0.1] };

describe('a run, alone in another database, gives the same bits', () => {
  test.each([
    [
      'of a sweep',
      { parameters: { a: 1, b: 'a/3' }, equation: { f: 'b*u^3', mass: 'b' }, sweep: { 'parameters.a': [2, 1] } },
    ],
    ['of a convergence study', { time: twoSteps, observe: { peak: { max: 'u' }, centre: { at: 1 } } }],
    ['of a study in space', inSpace],
    ['with an exact solution', { ...standing, time: twoSteps, error: { over: 'time', norm: 'max' } }],
    ['with an exact solution that is not the reference', { ...standing, reference: 'none' }],
    ['with a reference stepped beside it', { time: twoSteps, error: { over: 'time' } }],
    ['with filters of its own', { methods: [{ name: 'mine', trigonometric: { phi: 'sinc(z)', psi1: 1 } }] }],
    ['with data from a file', { initial: { u: { file: 'a.csv' }, v: { file: 'a.csv' } }, output: { frames: 4 } }],
    ['with two fields, a potential and definitions', twoFields],
    [
      'with a complex field from a file',
      { equation: { f: '-abs(u)^2*u', complex: true }, initial: { u: { file: 'z.csv' }, v: 'i*cos(x)' } },
    ],
    ['with wall data, damping and a layer', walled],
    [
      'with walls from the exact solution',
      { ...standing, domain: { bounds: [[0, 1]], boundary: { x: [{ value: 'exact' }, { slope: 'exact' }] }, n: 16 } },
    ],
    [
      'periodic up to a jump',
      { domain: { bounds: [[0, 1]], boundary: { x: { jump: '2*pi' } }, n: 16 }, initial: { u: '2*pi*x' } },
    ],
    ['in a sphere, from a file', sphere],
    ['that stops early, with padding and samples of its own', stopping],
  ])('%s', async (_, changes) => {
    const [here, there] = [workspace().lab(), workspace().lab()];
    const { runs, references } = await runDraft(here, {
      text: JSON.stringify(studyWith(changes)),
      files: { 'a.csv': DATA, 'z.csv': Buffer.from(String(DATA).replace('u,v', 'u_re,u_im')) },
    });
    for (const run of [runs[0], ...references.slice(0, 1)]) {
      const again = await runDraft(there, { text: await exportedText(here, run.id, 'study'), files: {} });
      expect(again.runs).toMatchObject([{ error: run.error, observables: run.observables }]);
      expect(stateOf(there, again.runs[0].id)).toEqual(stateOf(here, run.id));
      if (changes.output?.samples)
        expect(await exportedText(there, again.id, 'series')).toBe(await exportedText(here, run.id, 'series'));
    }
  });

  test('of a study that asked for a tolerance', async () => {
    const [here, there] = [workspace().lab(), workspace().lab()];
    const [{ id }] = (await here.run(studyWith({ time: { end: 1 }, error: { tolerance: 1e-4 } }))).runs;
    const again = await runDraft(there, { text: await exportedText(here, id, 'study'), files: {} });
    expect(stateOf(there, again.runs[0].id)).toEqual(stateOf(here, id));
  });

  test('of a study in space that has no numerical reference, now with frames to watch', async () => {
    const lab = workspace().lab();
    const [run] = (await lab.run(studyWith({ ...inSpace, reference: 'none' }))).runs;
    const [again] = (await runDraft(lab, await lab.api.draftOf(run.id), { fresh: true })).runs;
    expect(stateOf(lab, again.id)).toEqual(stateOf(lab, run.id));
    expect((await lab.api.run(again.id)).frameTimes).toHaveLength(11);
  });
});

describe('a study reruns', () => {
  const study = studyWith({ initial: { u: { file: 'data/a.csv' }, v: { file: 'data/a.csv' } } });

  test.each([
    ['JSON', `// my remark\n${JSON.stringify(study)}`],
    [
      'YAML',
      `# my remark\n${Object.entries(study)
        .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
        .join('')}`,
    ],
  ])('from one %s file, remarks and all, after its data file is gone', async (_, text) => {
    const [here, there] = [workspace(), workspace()];
    mkdirSync(join(here.folder, 'data'));
    writeFileSync(join(here.folder, 'data/a.csv'), DATA);
    writeFileSync(join(here.folder, 'study.txt'), text);
    const { id } = await here.run('study.txt');
    rmSync(join(here.folder, 'data'), { recursive: true });
    expect(await here.lab().api.draftOf(id)).toEqual({ text, files: { 'data/a.csv': DATA } });

    const { stdout } = await here.kglab('export', id, '--format', 'study');
    expect(stdout).toContain('my remark');
    writeFileSync(join(there.folder, 'again.txt'), stdout);
    const again = await there.run('again.txt');
    expect(there.statesOf(again.id)).toEqual(here.statesOf(id));
    expect((await there.kglab('export', again.id, '--format', 'study')).stdout).toBe(stdout);
  });

  test('after the saved runs that it started from are gone', async () => {
    const [here, there] = [workspace().lab(), workspace().lab()];
    const first = await here.run(studyWith({ methods: ['c_lie', 'lie'] }));
    const ids = first.runs.map(({ id }) => id);
    const initial = { u: { run: ids[0] }, v: { run: ids[1], column: 'u' } };
    const second = await here.run(studyWith({ initial, sweep: { 'initial.u.run': ids, 'time.end': [1, 2] } }));
    const energies = ({ runs }) => runs.map(({ energy }) => energy);
    expect(JSON.parse((await here.api.draftOf(second.id)).text).initial).toEqual(initial);
    const portable = { text: await exportedText(here, second.id, 'study'), files: {} };
    expect(energies(await runDraft(there, portable))).toEqual(energies(second));

    await here.api.remove(first.id);
    expect(energies(await runDraft(here, await here.api.draftOf(second.id), { fresh: true }))).toEqual(
      energies(second),
    );
  });

  test('after it started from complex fields on another grid, but not if it took them onto several', async () => {
    const [here, there] = [workspace().lab(), workspace().lab()];
    const equation = { complex: true, fields: { a: { f: '-b' }, b: { f: '-a' } } };
    const bounds = [
      [0, 1],
      [0, 2],
    ];
    const first = await here.run(
      studyWith({ equation, domain: { bounds, n: 6 }, initial: { a: 'i*x*y*(1-x)*(2-y)', b: 0 } }),
    );
    const saved = { run: first.runs[0].id, interpolate: true };
    const onward = studyWith({ equation, domain: { bounds, n: [8, 10] }, initial: { a: saved, a_t: saved, b: saved } });
    const second = await here.run(onward);
    const again = await runDraft(there, { text: await exportedText(here, second.id, 'study'), files: {} });
    expect(stateOf(there, again.runs[0].id)).toEqual(stateOf(here, second.runs[0].id));
    const swept = await here.run({ ...onward, sweep: { 'domain.n': [8, 12] } });
    await expect(exportedText(here, swept.id, 'study')).rejects.toThrow(/onto several grids/);
  });

  test('from an archive, if its data are too large to go inside it', async () => {
    const [here, { folder, lab }] = [workspace().lab(), workspace()];
    const values = new Float64Array(2 ** 17).map((_, j) => Math.sin(j));
    const large = studyWith({
      domain: { bounds: [[0, 1]], boundary: 'periodic', n: values.length },
      initial: { u: { file: '../up/u.npy' } },
      time: { end: 1, steps: 1 },
    });
    const files = { '../up/u.npy': Buffer.concat([...npyOf({ shape: [values.length], values })]) };
    const first = await runDraft(here, { text: JSON.stringify(large), files });
    const { name, bytes } = await here.api.exportFile([first.id], 'study');
    const unpacked = unzipSync(bytes);
    expect([name, ...Object.keys(unpacked)]).toEqual(['Untitled-study-study.zip', 'study.json', 'data/1-u.npy']);
    for (const [path, content] of Object.entries(unpacked)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    expect(numbersOf(await runDraft(lab(), readDraft(join(folder, 'study.json'))))).toEqual(numbersOf(first));
  });
});
