import { grouped } from '../limits';
import { call, type Expression, memoised, variable } from './expression';
import { formulaError } from './tokens';

const MOST_TERMS = 20_000;
const MOST_VISITS = 50 * MOST_TERMS;

/** What stands for an argument in the body of a definition. No formula can spell it. */
export const placeholder = (index: number): Expression => variable(`#${index}`);

/** Puts arguments into the bodies of definitions. Equal subexpressions become one, and their number is limited. */
export function createExpander(): (body: Expression, args: Expression[], position: number) => Expression {
  const byKey = new Map<string, Expression>();
  const ids = new Map<Expression, number>();
  let visits = 0;

  function shared(node: Expression, position: number): Expression {
    const key =
      node.kind === 'call'
        ? `${node.operation}(${node.args.map((arg) => ids.get(arg)).join()})`
        : node.kind === 'number'
          ? String(node.value)
          : `$${node.name}`;
    if (!byKey.has(key)) {
      byKey.set(key, node);
      ids.set(node, ids.size);
    }
    if (ids.size > MOST_TERMS || ++visits > MOST_VISITS) {
      throw formulaError(position, `Written out, the definitions exceed the limit of ${grouped(MOST_TERMS)} terms`);
    }
    return byKey.get(key) as Expression;
  }

  function rebuilt(root: Expression, values: Expression[], position: number): Expression {
    return memoised<Expression>((node, recurse) => {
      if (node.kind === 'call') return shared(call(node.operation, ...node.args.map(recurse)), position);
      const isArgument = node.kind === 'variable' && node.name.startsWith('#');
      return (isArgument && values[Number(node.name.slice(1))]) || shared(node, position);
    })(root);
  }

  return (body, args, position) => {
    if (args.length === 0) return body;
    const values = args.map((arg) => (ids.has(arg) ? arg : rebuilt(arg, [], position)));
    return rebuilt(body, values, position);
  };
}
