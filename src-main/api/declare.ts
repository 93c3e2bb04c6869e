import * as z from 'zod/mini';

export const formula = z.string().check(z.minLength(1), z.maxLength(1000));
export const id = z.string().check(z.maxLength(100));
export const index = z.int().check(z.gte(0));

export function declareCall<const Args extends z.ZodMiniType[]>(...args: Args) {
  return <Result>(): { args: Args; gives?: [Result] } => ({ args });
}
