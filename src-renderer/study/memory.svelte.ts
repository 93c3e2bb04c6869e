import type { SweepChoices } from '../../src-main/figures/plots/sweep-choices';
import type { Norm } from '../../src-solver/spectral/norms';
import { Paging } from '../library/state.svelte';

/** How a study was being looked at, so that coming back from one of its runs finds it unchanged. */
class Memory {
  tab = $state('');
  norm = $state<Norm | null>(null);
  combination = $state(0);
  published = $state(false);
  sweep = $state<SweepChoices>({ held: {} });
  table = new Paging<string | null>({ sort: null, descending: false });
}

const memories: Record<string, Memory | undefined> = {};

export const memoryOf = (studyId: string): Memory => (memories[studyId] ??= new Memory());
