export const SIDE_VIEWS = ['Preview', 'Quick run'] as const;

/** What the editor shows beside the study. */
export const side = $state<{ view: (typeof SIDE_VIEWS)[number] }>({ view: 'Preview' });
