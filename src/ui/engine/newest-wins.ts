/** Runs one task at a time. Of the values that arrive meanwhile only the last is used. `task` must not reject. */
export function newestWins<T>(task: (value: T) => Promise<void>): (value: T) => void {
  let waiting: { value: T } | undefined;
  let running = false;
  async function drain() {
    running = true;
    while (waiting) {
      const { value } = waiting;
      waiting = undefined;
      await task(value);
    }
    running = false;
  }
  return (value) => {
    waiting = { value };
    if (!running) void drain();
  };
}
