import * as z from 'zod/mini';
import { METHODS } from '../../src-solver/methods/list';
import { studySchema } from '../../src-solver/study/schema';

type Node = {
  description?: string;
  examples?: string[];
  anyOf?: Node[];
  items?: Node;
  properties?: Record<string, Node>;
};

/** The study file's JSON Schema, in the draft that most editors know. */
export function studyJsonSchema(): object {
  const { $schema, ...schema } = z.toJSONSchema(studySchema, { target: 'draft-7', io: 'input' });
  // As examples rather than an enum, since a method's id may be in any case.
  const [listed, withSteps] = (schema as Node).properties?.methods.items?.anyOf ?? [];
  for (const id of [listed, withSteps.properties?.method])
    Object.assign(id ?? {}, { examples: METHODS.map(({ id }) => id) });
  return { $schema, title: 'KG Lab study', ...schema };
}
