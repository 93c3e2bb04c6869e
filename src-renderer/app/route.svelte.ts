const SCREENS = ['start', 'editor', 'library', 'compare', 'study', 'run'] as const;
export type Screen = (typeof SCREENS)[number];

function read(): { screen: Screen; id: string } {
  const [, name, id = ''] = location.hash.split('/');
  return { screen: SCREENS.find((screen) => screen === name) ?? 'start', id };
}

/** The screen being shown. It lives in the address, so Back and Forward work. */
export const route = $state(read());

addEventListener('hashchange', () => Object.assign(route, read()));

export const link = (screen: Screen, id?: string): string => `#/${screen}${id ? `/${id}` : ''}`;

export function go(screen: Screen, id?: string): void {
  location.hash = link(screen, id);
}
