import { comparisonReport } from '../comparison-report';
import { answer, type CommonOptions, withLab } from '../session';

export const compare = (ids: string[], options: CommonOptions): Promise<void> =>
  withLab(options, async ({ api }) => {
    const comparison = await api.compare(ids);
    await answer(options, comparison, () => comparisonReport(comparison));
  });
