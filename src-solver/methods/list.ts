import { correctedLie } from './corrected-lie';
import { correctedLie4 } from './corrected-lie-4';
import { etdrk4 } from './etdrk4';
import { imex } from './imex';
import { leapfrog } from './leapfrog';
import type { Method } from './method';
import { roussetSchratz } from './rousset-schratz';
import { blanesMoan, lie, strang } from './splitting';
import { deuflhard, gauckler, grimmHochbruck, hairerLubich, mollifiedImpulse } from './trigonometric';

/** The one list: the editor, the command line and the order tests all read it. */
export const METHODS: readonly Method[] = [
  correctedLie,
  correctedLie4,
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
  etdrk4,
];
