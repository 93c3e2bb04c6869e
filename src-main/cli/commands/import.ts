import { importBundle } from '../../files/bundle';
import { readBytes } from '../../files/disk';
import { FILE_LIMITS } from '../../files/limits';
import { findStudy } from '../../store/rows';
import { table } from '../output';
import { answer, type CommonOptions, withLab } from '../session';

export function importFile(path: string, options: CommonOptions): Promise<void> {
  const bytes = readBytes(path, FILE_LIMITS.inMemory);
  return withLab(options, ({ store }) => {
    const { added, present } = importBundle(store, bytes);
    const rows = (ids: string[], outcome: string): string[][] =>
      ids.map((id) => [id, outcome, findStudy(store, id).name]);
    return answer(options, { added, present }, () =>
      table(['id', 'study', 'name'], () => [...rows(added, 'added'), ...rows(present, 'already here')]),
    );
  });
}
