import type { LabEvent } from '../api/api';

/** Passes events to the hosts. Changes are gathered, so that thousands of quick runs make a few events a second. */
export class Events {
  private readonly listeners = new Set<(event: LabEvent) => void>();
  private readonly changed = new Set<string | null>();

  readonly subscribe = (listener: (event: LabEvent) => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly emit = (event: LabEvent): void => {
    if (event.type === 'changed') this.changed.add(event.studyId);
    else this.deliver(event);
  };

  flush(): void {
    const ids = this.changed.has(null) ? [null] : [...this.changed];
    this.changed.clear();
    for (const studyId of ids) this.deliver({ type: 'changed', studyId });
  }

  private deliver(event: LabEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}
