/** The names are those of Chart.js. */
export type Marker = 'circle' | 'rect' | 'triangle' | 'rectRot' | 'cross' | 'crossRot' | 'star';

/** A colour for light backgrounds and its counterpart for dark ones. */
export interface Colour {
  light: string;
  dark: string;
}

export interface Style {
  colour: Colour;
  marker: Marker;
}

/** From the colour-blind-safe schemes of Okabe and Ito and of Paul Tol, lightened for dark backgrounds. */
export const COLOURS = {
  blue: { light: '#0072b2', dark: '#4da6e8' },
  vermilion: { light: '#d55e00', dark: '#f07f35' },
  green: { light: '#009e73', dark: '#2fc59b' },
  pink: { light: '#cc79a7', dark: '#e39cc4' },
  orange: { light: '#e69f00', dark: '#f0c04a' },
  sky: { light: '#56b4e9', dark: '#a3dcf7' },
  indigo: { light: '#332288', dark: '#9d8ff0' },
  ink: { light: '#333333', dark: '#d9d9d9' },
  wine: { light: '#882255', dark: '#d9608f' },
  olive: { light: '#999933', dark: '#bdbd5a' },
} satisfies Record<string, Colour>;

const STYLES = new Map<string, Style>([
  ['c_lie', { colour: COLOURS.blue, marker: 'circle' }],
  ['c_lie4', { colour: COLOURS.wine, marker: 'rectRot' }],
  ['etdrk4', { colour: COLOURS.olive, marker: 'rect' }],
  ['ss68', { colour: COLOURS.vermilion, marker: 'rect' }],
  ['rs21', { colour: COLOURS.green, marker: 'triangle' }],
  ['hl21', { colour: COLOURS.pink, marker: 'rectRot' }],
  ['d79', { colour: COLOURS.indigo, marker: 'cross' }],
  ['g15', { colour: COLOURS.orange, marker: 'star' }],
  ['lie', { colour: COLOURS.sky, marker: 'rect' }],
  ['gss98', { colour: COLOURS.wine, marker: 'triangle' }],
  ['hl00', { colour: COLOURS.olive, marker: 'circle' }],
  ['gh06', { colour: COLOURS.green, marker: 'star' }],
  ['leapfrog', { colour: COLOURS.orange, marker: 'rectRot' }],
  ['bm02', { colour: COLOURS.ink, marker: 'triangle' }],
]);

const OWN_COLOURS = [COLOURS.ink, COLOURS.wine, COLOURS.olive, COLOURS.indigo, COLOURS.sky];
const OWN_MARKERS: Marker[] = ['rectRot', 'crossRot', 'star'];

/** A user's own method takes its style from its name, so it too looks the same everywhere. */
export function methodStyle(method: string): Style {
  const hash = [...method].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 65521, 0);
  return (
    STYLES.get(method) ?? {
      colour: OWN_COLOURS[hash % OWN_COLOURS.length],
      marker: OWN_MARKERS[hash % OWN_MARKERS.length],
    }
  );
}
