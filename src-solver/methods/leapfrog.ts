import { kickDriftKick } from './kick-drift-kick';
import type { Method } from './method';

/** The −ω²u of both half kicks is folded into the propagator. */
export const leapfrog: Method = {
  ...kickDriftKick(
    {
      id: 'leapfrog',
      label: 'Leapfrog',
      order: 2,
      source: 'Störmer–Verlet',
      tex: [
        String.raw`v \gets v + \tfrac{\tau}{2}\left(f(u) - \omega^2 u\right),\quad u \gets u + \tau v,\quad \text{the half kick again}`,
      ],
    },
    {
      propagator: (tau) => ({
        diagonal: (omega) => 1 - (tau * omega) ** 2 / 2,
        uv: tau,
        vu: (omega) => -tau * omega ** 2 * (1 - (tau * omega) ** 2 / 4),
      }),
    },
  ),
  stabilityLimit: 2,
};
