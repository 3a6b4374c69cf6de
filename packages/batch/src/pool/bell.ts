/** Lets one side sleep until the other has changed something. */
export function createBell() {
  let sleepers: (() => void)[] = [];
  return {
    wait: () => new Promise<void>((resolve) => sleepers.push(resolve)),
    ring() {
      for (const wake of sleepers) wake();
      sleepers = [];
    },
  };
}
