import { sinc } from '../formula/expression';
import { type Filter, kickDriftKick, type Scheme } from './kick-drift-kick';
import { type Description, linearFlow, type Method } from './method';

const STEP = String.raw`v \gets v + \tfrac{\tau}{2}\,\psi_1 f(\phi\,u),\quad E(\tau),\quad v \gets v + \tfrac{\tau}{2}\,\psi_1 f(\phi\,u)`;

/** The exact linear flow between two filtered half kicks. A filter that is left out is 1. */
export const trigonometric = (description: Description, filters: Omit<Scheme, 'propagator'>): Method =>
  kickDriftKick({ ...description, tex: [STEP, ...description.tex] }, { ...filters, propagator: linearFlow });

export const deuflhard = trigonometric(
  { id: 'd79', label: 'Deuflhard', order: 2, source: 'Deuflhard 1979', tex: [String.raw`\phi = \psi_1 = 1`] },
  {},
);

export const mollifiedImpulse = trigonometric(
  {
    id: 'gss98',
    label: 'Mollified impulse',
    order: 2,
    source: 'García-Archilla, Sanz-Serna and Skeel 1998',
    tex: [String.raw`\phi = \psi_1 = \operatorname{sinc}\tau\omega`],
  },
  { phi: sinc, psi1: sinc },
);

export const hairerLubich = trigonometric(
  {
    id: 'hl00',
    label: 'Hairer–Lubich',
    order: 2,
    source: 'Hairer and Lubich 2000',
    tex: [String.raw`\phi = 1,\quad \psi_1 = \operatorname{sinc}\tau\omega`],
  },
  { psi1: sinc },
);

export const grimmHochbruck = trigonometric(
  {
    id: 'gh06',
    label: 'Grimm–Hochbruck',
    order: 2,
    source: 'Grimm and Hochbruck 2006',
    tex: [String.raw`\phi = \operatorname{sinc}\tau\omega,\quad \psi_1 = \operatorname{sinc}^2\tau\omega`],
  },
  { phi: sinc, psi1: (z) => sinc(z) ** 2 },
);

// Round steps put a mode at z = π exactly; rounding must not decide whether it is kept.
const upToPi: Filter = (z) => (Math.abs(z) <= Math.PI * (1 + 8 * Number.EPSILON) ? 1 : 0);

export const gauckler = trigonometric(
  {
    id: 'g15',
    label: 'Gauckler',
    order: 2,
    source: 'Gauckler 2015',
    tex: [String.raw`\phi = \psi_1 = 1 \text{ if } \tau\omega \le \pi \text{, else } 0`],
  },
  { phi: upToPi, psi1: upToPi },
);
