const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega';

/** As φ → phi and Φ → Phi. */
function spelled(letter: string): string {
  const name = GREEK.split(' ')[letter.toLowerCase().charCodeAt(0) - 'α'.charCodeAt(0)];
  return letter === letter.toLowerCase() ? name : name[0].toUpperCase() + name.slice(1);
}

/** How a name is spelled in a file that takes only ASCII. */
export const inAscii = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[α-ωΑ-Ω]/g, spelled);
