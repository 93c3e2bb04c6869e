import type { Picture } from '../../src-main/api/records';
import { isFormula } from '../../src-solver/run/quantities';
import { api } from '../app/service';

/** The key if it is a formula that the service has to evaluate, and null if a plain picture has its values. */
export const formulaIn = (key: string, fields: Picture['fields']): string | null =>
  isFormula({ fields }, key) ? key : null;

/** A frame that has the values of the given quantity. */
export const frameOf = (id: string, index: number, key: string, fields: Picture['fields']): Promise<Picture> =>
  formulaIn(key, fields) === null ? api.frame(id, index) : api.formulaFrame(id, index, key);

export const spaceTimeOf = (id: string, formula: string | null): Promise<Picture> =>
  formula === null ? api.spaceTime(id) : api.formulaSpaceTime(id, formula);
