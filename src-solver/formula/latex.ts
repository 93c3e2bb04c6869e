const NAMES =
  'alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega ' +
  'Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega';

/** The letter for each name that is also a command. */
export const GREEK = new Map(NAMES.split(' ').map((name, i) => [name, 'αβγδεζηθκλμνξρστφχψωΓΔΘΛΞΣΦΨΩ'[i]]));

export const LATEX_NAMES = new Map(
  Object.entries({
    varepsilon: 'epsilon',
    varphi: 'phi',
    vartheta: 'theta',
    varrho: 'rho',
    bar: 'conj',
    overline: 'conj',
  }),
);

export const LATEX_SYMBOLS = new Map(
  Object.entries({
    cdot: '*',
    times: '*',
    div: '/',
    lt: '<',
    gt: '>',
    le: '<=',
    leq: '<=',
    ge: '>=',
    geq: '>=',
    ne: '!=',
    neq: '!=',
    land: '&',
    lor: 'or',
    vert: '|',
    lvert: '|',
    rvert: '|',
    lfloor: '⌊',
    rfloor: '⌋',
    frac: '\\frac',
    dfrac: '\\frac',
    tfrac: '\\frac',
    sqrt: '\\sqrt',
  }),
);
