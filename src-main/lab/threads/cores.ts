/** What a run tells of itself when it asks for cores. */
export interface CoreRequest {
  using: number;
  wanted: number;
}

interface Seat {
  /** The cores that it may be using: 0 while it waits for its first. */
  held: number;
  wanted: number;
  start(): void;
}

/** Shares out a number of cores. Each task has one, and the idle ones are lent to runs that can use more. */
export class Cores<Task> {
  private readonly seats = new Map<Task, Seat>();

  constructor(
    private readonly count: number,
    private readonly mostForOne = count,
  ) {}

  private get free(): number {
    return [...this.seats.values()].reduce((left, { held }) => left - held, this.count);
  }

  /** Resolves when the task has a core, which may first have to come back from a borrower. */
  enter(task: Task): Promise<void> {
    return new Promise((start) => {
      this.seats.set(task, { held: 0, wanted: 1, start });
      this.seatWaiting();
    });
  }

  leave(task: Task): void {
    this.seats.delete(task);
    this.seatWaiting();
  }

  /** The cores that a task may use from now on. Those that it is to give back count as its own until it asks again. */
  lend(task: Task, { using, wanted }: CoreRequest): number {
    const seat = this.seats.get(task);
    if (!seat) return 1;
    [seat.held, seat.wanted] = [using, Math.min(wanted, this.mostForOne)];
    this.seatWaiting();
    const granted = Math.min(this.shareOf(seat), using + this.free);
    seat.held = Math.max(using, granted);
    return granted;
  }

  /** Equal shares, and what the modest leave goes to the others. */
  private shareOf(seat: Seat): number {
    const modestFirst = [...this.seats.values()].sort((a, b) => a.wanted - b.wanted);
    let [left, share] = [this.count, 1];
    for (let place = 0; place <= modestFirst.indexOf(seat); place++, left -= share) {
      share = Math.max(1, Math.min(modestFirst[place].wanted, Math.floor(left / (modestFirst.length - place))));
    }
    return share;
  }

  private seatWaiting(): void {
    for (const seat of this.seats.values()) {
      if (seat.held > 0 || this.free <= 0) continue;
      seat.held = 1;
      seat.start();
    }
  }
}
