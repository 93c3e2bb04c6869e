/** Of a chart beside the form: a curve, or a picture with two axes or more. */
export const chartHeight = (axes: number): string =>
  axes === 1 ? 'clamp(150px, 22vh, 260px)' : 'clamp(220px, 32vh, 360px)';
