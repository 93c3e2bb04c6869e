// Modes → grid values → formula → modes, a tile at a time. The results' own fields serve as the sheets in between.
import { create } from './arena';
import { Program, runProgram } from './formula/program';
import { Box, boxColumns, boxRow } from './grid/box';
import { loadTile, partsOf, partToModes, partToSheet, storeTile, toModes, toSheet } from './grid/transform';
import { own } from './scratch';
import { Task } from './shared';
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

@unmanaged
export class Force {
  plan: usize;
  /** Those with a result come first. */
  first: Channel;
  program: Program;
}

export function createForce(plan: usize, first: Channel, program: Program): Force {
  const force = create<Force>();
  force.plan = plan;
  force.first = first;
  force.program = program;
  return force;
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

export function throughTiles(force: Force, from: usize, end: usize): void {
  const plan = force.plan;
  let channel: Channel | null;
  for (let strip = from; strip < end; strip++) {
    for (channel = force.first; channel; channel = channel.next)
      loadTile(plan, channel.sheet, strip, own(channel.tile));
    runProgram(force.program, strip);
    for (channel = force.first; channel; channel = channel.next) {
      if (channel.result) storeTile(plan, own(channel.result), channel.sheet, strip);
    }
  }
}

/** All of it on one thread. */
export function wholeForce(force: Force, strips: usize): void {
  let channel: Channel | null;
  for (channel = force.first; channel; channel = channel.next) toSheet(force.plan, channel.modes, channel.sheet);
  throughTiles(force, 0, strips);
  for (channel = force.first; channel; channel = channel.next) if (channel.result) toModes(force.plan, channel.sheet);
}

/** A task that transforms has so many items for each channel. */
export function itemsOfChannel(task: Task, plan: usize): usize {
  if (task === Task.toSheet || task === Task.toModes) return partsOf(plan);
  const box = changetype<Box>(plan);
  return box.blocks * (task === Task.rowsToSheet || task === Task.rowsToModes ? box.layers : box.stripsInRow);
}

export function transformChannels(task: Task, force: Force, from: usize, end: usize): void {
  const plan = force.plan;
  const box = changetype<Box>(plan);
  const items = itemsOfChannel(task, plan);
  let channel = force.first;
  for (let start: usize = 0; start < end; start += items, channel = changetype<Channel>(channel.next)) {
    for (let item = max(from, start) - start; item < min(end - start, items); item++) {
      if (task === Task.toSheet) partToSheet(plan, channel.modes, channel.sheet, item);
      else if (task === Task.toModes) partToModes(plan, channel.sheet, item);
      else if (task === Task.rowsToSheet) boxRow(box, channel.modes, channel.sheet, item, true);
      else if (task === Task.rowsToModes) boxRow(box, channel.sheet, channel.sheet, item, false);
      else boxColumns(box, channel.sheet, item, task === Task.layersToSheet);
    }
  }
}
