import { Force, throughTiles, transformChannels } from './force';
import { applyMaps, LinearMap } from './mode-update';
import { Task } from './shared';

/** Does some items of a task, whose subject is a chain of maps or else a force. */
export function perform(task: Task, subject: usize, from: usize, end: usize): void {
  if (task === Task.maps) applyMaps(changetype<LinearMap>(subject), from, end);
  else if (task === Task.tiles) throughTiles(changetype<Force>(subject), from, end);
  else transformChannels(task, changetype<Force>(subject), from, end);
}
