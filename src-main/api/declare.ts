import * as z from 'zod/mini';

export const id = z.string().check(z.maxLength(100));
export const index = z.int().check(z.gte(0));

export function declareCall<const Args extends z.ZodMiniType[]>(...args: Args) {
  return <Result>(): { args: Args; gives?: [Result] } => ({ args });
}
