import { correctedLie } from './corrected-lie';
import { imex } from './imex';
import { leapfrog } from './leapfrog';
import type { Method } from './method';
import { roussetSchratz } from './rousset-schratz';
import { blanesMoan, lie, strang } from './splitting';
import { deuflhard, gauckler, grimmHochbruck, hairerLubich, mollifiedImpulse } from './trigonometric';

/** The one list: the editor, the command line and the order tests all read it. */
export const METHODS: readonly Method[] = [
  correctedLie,
  lie,
  strang,
  roussetSchratz,
  imex,
  deuflhard,
  mollifiedImpulse,
  hairerLubich,
  grimmHochbruck,
  gauckler,
  leapfrog,
  blanesMoan,
];
