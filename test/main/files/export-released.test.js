// The fixtures are what release 0.1.0 exported from the database of format 1.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { workspace } from '../../support/kglab';
import { python } from './support';

const FIXTURES = fileURLToPath(new URL('../../fixtures', import.meta.url));
const IDS = { study: 's-s4tgqa6g7zb6', run: 'r-thwxwvsgff5g' };

test('the files of a one-field study keep every key, column and array of release 0.1.0', async (context) => {
  const { database, folder, lab } = workspace();
  copyFileSync(join(FIXTURES, 'databases/format-1.sqlite'), database);
  const { api } = lab();
  for (const [kind, id] of Object.entries(IDS)) {
    for (const format of ['csv', 'json', 'npz', 'mat']) {
      writeFileSync(join(folder, `${kind}.${format}`), (await api.exportFile([id], format)).bytes);
    }
  }
  const script = `
def holds(new, old):
    if isinstance(old, dict):
        for key in old: holds(new[key], old[key])
    elif isinstance(old, list):
        assert len(new) == len(old)
        for pair in zip(new, old): holds(*pair)
    elif isinstance(old, np.ndarray):
        assert new.shape == old.shape and new.dtype == old.dtype
        if old.dtype == object: holds(list(new.ravel()), list(old.ravel()))
        else: np.testing.assert_array_equal(new, old)
    else: assert new == old, (new, old)

readers = {'json': lambda path: json.load(open(path)), 'npz': lambda path: dict(np.load(path)), 'mat': scipy.io.loadmat}
for kind in ['study', 'run']:
    released = ${JSON.stringify(join(FIXTURES, 'exports/release-0.1.0'))} + '/' + kind
    for ending, read in readers.items():
        holds(read(f'{kind}.{ending}'), read(f'{released}.{ending}'))
    old, new = [list(csv.reader(open(stem + '.csv'))) for stem in [released, kind]]
    holds([row[:len(old[0])] for row in new], old)
    print(kind, len(old), len(new[0]) > len(old[0]))`;
  expect(python(context, folder, script, ['csv']).trim().split(/\r?\n/)).toEqual(['study 5 True', 'run 9 False']);
});
