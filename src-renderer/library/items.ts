import type { RunSummary, StudySummary } from '../../src-main/api/records';
import { runLabel } from '../../src-main/figures/plots/runs';
import type { Item } from '../app/selection.svelte';

export const studyItem = ({ id, name }: StudySummary): Item => ({ id, label: name });

export const runItem = (run: RunSummary): Item => ({ id: run.id, label: runLabel(run), studyId: run.studyId });
