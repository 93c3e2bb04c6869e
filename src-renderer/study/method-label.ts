import { METHODS } from '../../src-solver/methods/list';

/** Blank for a user's own method, whose name says it all. */
export const methodLabel = (method: string): string => METHODS.find(({ id }) => id === method)?.label ?? '';
