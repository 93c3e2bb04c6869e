import type { ThemeName } from '../app/theme.svelte';

/** A canvas cannot read the style sheet, and a saved picture is always light. */
export const INKS = {
  light: { paper: '#ffffff', text: '#1b2230', muted: '#596273', grid: '#e9ebef', frame: '#c2c8d1' },
  dark: { paper: '#1a1e26', text: '#e5e8ee', muted: '#a0a9b9', grid: '#282e39', frame: '#495161' },
} satisfies Record<ThemeName, object>;

export type Ink = (typeof INKS)[ThemeName];

export const FONT = '12px Inter, sans-serif';
