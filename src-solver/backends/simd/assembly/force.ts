// Modes → grid values → formula → modes, a tile at a time. The results' own fields serve as the sheets in between.
import { create } from './arena';
import { Program, runProgram } from './formula/program';
import { loadTile, storeTile, toModes, toSheet } from './grid/transform';
import { put } from './vector';

@unmanaged
export class Pipeline {
  plan: usize;
  strips: usize;
  /** The programs turn u into f and v into the rate, in these tiles. */
  uTile: usize;
  vTile: usize;
  time: usize;
}

export function createPipeline(plan: usize, strips: usize, uTile: usize, vTile: usize, time: usize): Pipeline {
  const pipeline = create<Pipeline>();
  pipeline.plan = plan;
  pipeline.strips = strips;
  pipeline.uTile = uTile;
  pipeline.vTile = vTile;
  pipeline.time = time;
  return pipeline;
}

/** Without the rate, `v` and `q` are 0. */
export function force(pipeline: Pipeline, program: Program, t: f64, u: usize, p: usize, v: usize, q: usize): void {
  const plan = pipeline.plan;
  put(pipeline.time, f64x2.splat(t), f64x2.splat(t));
  toSheet(plan, u, p);
  if (q) toSheet(plan, v, q);
  for (let strip: usize = 0; strip < pipeline.strips; strip++) {
    loadTile(plan, p, strip, pipeline.uTile);
    if (q) loadTile(plan, q, strip, pipeline.vTile);
    runProgram(program, strip);
    if (q) storeTile(plan, pipeline.vTile, q, strip);
    storeTile(plan, pipeline.uTile, p, strip);
  }
  toModes(plan, p);
  if (q) toModes(plan, q);
}
