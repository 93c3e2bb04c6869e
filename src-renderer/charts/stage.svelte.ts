/** The chart that fills the window, if one does. */
export const stage = $state<{ filledBy: HTMLElement | null }>({ filledBy: null });
