// PDFs and movies come from the built program, since its bundling of their libraries is what can go wrong.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { shotsOf } from '../../../src-main/figures/movie/shots';
import { stillsOf } from '../../../src-main/figures/movie/stills';
import { workspace } from '../../support/kglab';
import { hasReaders, isBlue, isRed, readMovie, readPdf } from '../../support/readers';
import { studyWith } from '../../support/solve';
import { requireTool } from '../../support/tools';
import { DRUM } from '../../support/waves';

beforeEach((context) => requireTool(context, 'poppler or ffmpeg', hasReaders()));

function exporter() {
  const { kglab, folder, ...rest } = workspace();
  async function exported(id, ending, ...flags) {
    const { status, stderr } = await kglab('export', id, '--out', `out.${ending}`, '--force', ...flags);
    expect(status, stderr).toBe(0);
    return readFileSync(join(folder, `out.${ending}`));
  }
  return { ...rest, kglab, exported };
}

test('a PDF has its charts as vectors and its words as text, all within the page', async () => {
  const { run, exported } = exporter();
  const { id } = await run(studyWith({ methods: ['c_lie', 'lie'], time: { end: 1, steps: [20, 40, 80] } }));
  const { size, words, text, fonts, images, page } = readPdf(await exported(id, 'pdf', '--norm', 'max'));
  expect(text).toMatch(/Convergence.*error in max.*c_lie \((1\.9|2\.0).*Work–precision.*numerical reference/);
  expect(words.filter(({ box }) => Math.min(...box) < 0 || box[2] > size[0] || box[3] > size[1])).toEqual([]);
  expect(Math.max(...words.map(({ box }) => box[2]))).toBeGreaterThan(0.85 * size[0]);
  expect([fonts, images]).toEqual([[expect.stringMatching(/DejaVuSansCondensed.* yes yes yes/)], 0]);
  expect(page.count(isBlue) + page.count(isRed)).toBeGreaterThan(200);
});

test('a PDF of a field takes a time, and keeps a name as text', async () => {
  const { run, exported, kglab } = exporter();
  const [{ id }] = (await run({ ...DRUM, name: 'Trommel φ & <ψ> 波' })).runs;
  const { text, images, page } = readPdf(await exported(id, 'pdf', '--time', '0.8', '--field', 'v'));
  expect(text).toMatch(/^Trommel φ & <ψ> \[U\+6CE2\] v at t = 0\.785398 /);
  // The field and its colour bar. v = −sin t · sin(x/2) · sin y is nowhere positive, so only the bar has red.
  expect(images).toBe(2);
  expect(page.count(isBlue)).toBeGreaterThan(10 * page.count(isRed));
  for (const [message, ...flags] of [
    [/frames from t = 0 to 3.14159, not at 4/, '--time', '4'],
    [/--time is for the chart "solution"/, '--time', '1', '--chart', 'energy'],
    [/\bw\b/, '--field', 'w'],
    [/--field is for the charts/, '--field', 'u', '--chart', 'energy'],
  ]) {
    const answer = await kglab('export', id, '--format', 'pdf', ...flags);
    expect(answer).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  }
});

test('a GIF has every frame, on one scale, and lasts ten seconds', async () => {
  const { run, exported, kglab } = exporter();
  const { codec, times, seconds, first, last } = readMovie(await exported((await run(DRUM)).id, 'gif', '--field', 'u'));
  expect([codec, times, seconds]).toEqual(['gif', [0, 2, 4, 6, 8], 10]);
  expect(first.count(isRed)).toBeGreaterThan(10 * first.count(isBlue));
  expect(last.count(isBlue)).toBeGreaterThan(10 * last.count(isRed));
  expect([first.at(0, 0), last.at(0, 0)].flat()).toEqual(Array(6).fill(255));

  const { id } = await run({ ...DRUM, output: { frames: 2 } });
  expect(await kglab('export', id, '--format', 'gif')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/output.frames/),
  });
});

test('a movie and a map say if they skip oscillations, and a damped sphere is drawn as what it is', async () => {
  const { run, exported } = exporter();
  const [{ id }] = (
    await run({
      equation: { f: '-v/100' },
      domain: { bounds: [[0, 1]], geometry: 'spherical', n: 8 },
      initial: { u: 'sinc(pi*r)' },
      time: { end: 17, steps: 1000 },
      output: { frames: 11 },
    })
  ).runs;
  const textOf = async (...flags) => readPdf(await exported(id, 'pdf', ...flags)).text;
  expect(await textOf('--chart', 'space-time', '--field', 'energy_density')).toMatch(
    / r t .*energy density.*map skips oscillations/,
  );
  expect(await textOf('--chart', 'energy')).toMatch(/Energy 0 .*does not conserve energy/);

  // A period is 6 frames, of which a movie of 1,000 frames has all, and one of 2,000 every fourth.
  const sheetAt = () => ({
    title: '',
    caption: '',
    panels: [{ title: '', plot: { x: { label: 'x' }, y: { label: 'u' } } }],
  });
  const film = (length, seconds) => ({
    times: [...Array(length).keys()],
    seconds,
    sheetAt,
    tempo: { frequency: Math.PI / 3 },
  });
  const firstOf = async (...lengths) => (await stillsOf(film(...lengths), 'gif').next()).value.svg;
  expect(await firstOf(1000, 20)).not.toMatch(/skips|shown/);
  expect(await firstOf(2000, 10)).toMatch(/501 of 2000 frames are shown. This movie skips oscillations/);
});

test('the libraries for PDFs and movies are loaded only for those', async () => {
  const { run, start, folder } = workspace();
  const { id } = await run(DRUM);
  writeFileSync(join(folder, 'tell.cjs'), `process.on('exit', () => console.error(Object.keys(require.cache).join()))`);
  const loaded = async (out) =>
    (await start(['export', id, '--out', out], { env: { NODE_OPTIONS: '--require ./tell.cjs' } }).ended).stderr;
  expect(await loaded('a.svg')).not.toContain('press.cjs');
  expect(await loaded('a.pdf')).toContain('press.cjs');
});

test("a movie's frames follow each other without a gap, none too brief for a player, from the first to the last", () => {
  const gaps = fc.array(fc.double({ min: 1e-3, max: 1, noNaN: true }), { minLength: 2, maxLength: 1500, size: 'max' });
  const holds = (steps) => {
    let time = -3;
    const times = steps.map((step) => (time += step));
    const shots = shotsOf(times, 10);
    expect([shots[0].index, shots[0].start, shots.at(-1).index]).toEqual([0, 0, times.length - 1]);
    expect(Math.min(...shots.map(({ seconds }) => seconds))).toBeGreaterThanOrEqual(0.02);
    const slips = shots.slice(1).map(({ start }, at) => Math.abs(start - shots[at].start - shots[at].seconds));
    expect(Math.max(...slips)).toBeLessThan(1e-12);
  };
  fc.assert(fc.property(gaps, holds), { seed: 1, numRuns: 40 });
  expect(shotsOf([0, 1, 3, 4]).map(({ start }) => start)).toEqual([0, 1.88, 5.63, 7.5]);
});
