// Modes → grid values → formula → modes, a tile at a time. The results' own fields serve as the sheets in between.
import { create } from './arena';
import { Program, runProgram } from './formula/program';
import { loadTile, storeTile, toModes, toSheet } from './grid/transform';
import { put } from './vector';

/** One function's way through the pipeline. */
@unmanaged
export class Channel {
  modes: usize;
  sheet: usize;
  tile: usize;
  /** The tile in which the program leaves what the sheet is to receive, or 0. */
  result: usize;
  next: Channel | null;
}

export function createChannel(tile: usize, result: usize, next: Channel | null): Channel {
  const channel = create<Channel>();
  channel.tile = tile;
  channel.result = result;
  channel.next = next;
  return channel;
}

export function connect(channel: Channel, modes: usize, sheet: usize): void {
  channel.modes = modes;
  channel.sheet = sheet;
}

export function setUniform(element: usize, value: f64): void {
  put(element, f64x2.splat(value), f64x2.splat(value));
}

export function force(plan: usize, strips: usize, first: Channel, program: Program): void {
  let channel: Channel | null;
  for (channel = first; channel; channel = channel.next) toSheet(plan, channel.modes, channel.sheet);
  for (let strip: usize = 0; strip < strips; strip++) {
    for (channel = first; channel; channel = channel.next) loadTile(plan, channel.sheet, strip, channel.tile);
    runProgram(program, strip);
    for (channel = first; channel; channel = channel.next) {
      if (channel.result) storeTile(plan, channel.result, channel.sheet, strip);
    }
  }
  for (channel = first; channel; channel = channel.next) if (channel.result) toModes(plan, channel.sheet);
}
