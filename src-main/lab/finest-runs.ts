import { methodName, type RunInput } from '../../src-solver/run/input';

/** Keeps each method's run with the most steps, of a sweep's first and last combination. */
export class FinestRuns {
  private readonly kept: { position: number; runs: Map<string, RunInput> }[] = [];

  add(position: number, input: RunInput): void {
    if (this.kept.at(-1)?.position !== position)
      this.kept[Math.min(this.kept.length, 1)] = { position, runs: new Map() };
    const [{ runs }, name] = [this.kept[this.kept.length - 1], methodName(input.method)];
    if (input.time.steps >= (runs.get(name)?.time.steps ?? 0)) runs.set(name, input);
  }

  groups(): RunInput[][] {
    return this.kept.map(({ runs }) => [...runs.values()]);
  }
}
