import { kickDriftKick } from './kick-drift-kick';

/** Eliminating w leaves the Crank–Nicolson propagator between two half kicks. */
export const imex = kickDriftKick(
  {
    id: 'hl21',
    label: 'IMEX',
    order: 2,
    source: 'Hochbruck and Leibold 2021',
    tex: [
      String.raw`w = \frac{v + \frac{\tau}{2}\left(f(u) - \omega^2 u\right)}{1 + \tau^2\omega^2/4},\quad u^+ = u + \tau w`,
      String.raw`v^+ = 2w - v + \tfrac{\tau}{2}\left(f(u^+) - f(u)\right)`,
    ],
  },
  {
    propagator(tau) {
      const damping = (omega: number): number => 1 / (1 + (tau * omega) ** 2 / 4);
      return {
        diagonal: (omega) => (1 - (tau * omega) ** 2 / 4) * damping(omega),
        uv: (omega) => tau * damping(omega),
        vu: (omega) => -tau * omega ** 2 * damping(omega),
      };
    },
  },
);
