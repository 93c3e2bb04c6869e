/** A finished run on [0, 1] in time, whose error is the same in every norm. */
export function runRecord({ steps = 10, error = null, ...rest }) {
  return {
    id: `run-${steps}`,
    combination: 0,
    method: 'c_lie',
    n: [16],
    steps,
    step: 1 / steps,
    sweep: {},
    status: 'done',
    time: 1,
    error: error === null ? null : { energy: error, weak: error, l2: error, max: error },
    energy: null,
    observables: {},
    seconds: steps / 1000,
    transforms: 4 * steps,
    doubts: [],
    estimate: null,
    statistics: {},
    ...rest,
  };
}
