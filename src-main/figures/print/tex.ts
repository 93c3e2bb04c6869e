const SIGNS: Record<string, string> = {
  ...Object.fromEntries([...'#%&_{}'].map((sign) => [sign, `\\${sign}`])),
  '\\': '\\textbackslash{}',
  // In text, \$ needs a font that a small installation of TeX lacks.
  $: '\\ensuremath{\\$}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\texttt{\\char34}',
  '`': '{`}',
  // After \\ or a command, these would start its options.
  '[': '{[}',
  ']': '{]}',
  '*': '{*}',
  ...{ '–': '--', '—': '---', '‘': '`', '’': "'", '“': '``', '”': "''", '…': '\\dots{}' },
  ...{
    ß: '\\ss{}',
    æ: '\\ae{}',
    Æ: '\\AE{}',
    œ: '\\oe{}',
    Œ: '\\OE{}',
    ø: '\\o{}',
    Ø: '\\O{}',
    ł: '\\l{}',
    Ł: '\\L{}',
  },
};

const pairs = (list: string): [string, string][] => list.split(' ').map((pair) => [pair[0], pair.slice(1)]);

const MATHS = new Map([
  ...pairs(
    'α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa λ\\lambda μ\\mu µ\\mu',
  ),
  ...pairs('ν\\nu ξ\\xi π\\pi ρ\\rho σ\\sigma τ\\tau υ\\upsilon φ\\varphi ϕ\\phi χ\\chi ψ\\psi ω\\omega'),
  ...pairs('Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Φ\\Phi Ψ\\Psi Ω\\Omega'),
  ...pairs(
    "−- ×\\times ·\\cdot ±\\pm ≤\\le ≥\\ge ≠\\ne ≈\\approx ∞\\infty →\\to ∂\\partial √\\surd ½\\frac12 °^\\circ †^\\dagger ∇\\nabla ∫\\int ′'",
  ),
]);

/** By their combining characters. */
const ACCENTS = new Map(
  pairs('\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv \u0327c'),
);

function letterInTex(letter: string): string {
  if (Object.hasOwn(SIGNS, letter)) return SIGNS[letter];
  if (/[ -~]/.test(letter)) return letter;
  if (MATHS.has(letter)) return `\\ensuremath{${MATHS.get(letter)}}`;
  const [base, accent, ...more] = letter.normalize('NFD');
  if (/[a-z]/i.test(base) && ACCENTS.has(accent) && more.length === 0) return `\\${ACCENTS.get(accent)}{${base}}`;
  // pdflatex stops at a character that its fonts lack.
  return `{[}U+${(letter.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')}{]}`;
}

const PIECES = /([⁻⁰¹²³⁴-⁹]+)|([₀-₉]+)|([-']{2,})|./gsu;

const cut = (text: string, most: number): string =>
  text.length > most ? `${[...text].slice(0, most - 1).join('')}…` : text;

/** Any text as ASCII that pdflatex sets as that text, with no package. Past `most` characters it is cut short. */
export const texText = (text: string, most = 1000): string =>
  cut(text, most)
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(PIECES, (piece, raised, lowered, ligature) => {
      if (ligature) return [...piece].join('{}');
      if (!raised && !lowered) return letterInTex(piece);
      return `\\ensuremath{{}${raised ? '^' : '_'}{${piece.normalize('NFKC').replaceAll('−', '-')}}}`;
    });

/** A float's caption. The short form keeps fragile commands out of the list of figures. */
export const captionOf = (sentences: string[]): string =>
  `\\caption[]{${sentences
    .filter(Boolean)
    .map((sentence) => texText(sentence))
    .join(' ')}}`;

/** LaTeX holds only so many floats at a time. */
const FLOATS_AT_ONCE = 8;

/** Floats to \input, or a whole document. */
export function texFile(floats: string[][], needed: string, isStandalone: boolean): string[] {
  const body = floats.flatMap((lines, index) => [
    ...(index > 0 && index % FLOATS_AT_ONCE === 0 ? ['\\clearpage'] : []),
    ...lines,
  ]);
  const lines = isStandalone
    ? [
        '\\documentclass{article}',
        '\\usepackage[margin=1.2in]{geometry}',
        `\\usepackage{${needed}}`,
        '\\begin{document}',
        ...body,
        '\\end{document}',
      ]
    : [`% Written by KG Lab. Input it into a document that loads ${needed}.`, ...body];
  return lines.map((line) => `${line}\n`);
}
