export type InTurn = <Result>(task: () => Promise<Result>) => Promise<Result>;

/** Runs tasks one after another. A failure reaches its own caller and holds up nobody. */
export function takeTurns(): InTurn {
  let last: Promise<unknown> = Promise.resolve();

  return (task) => {
    const result = last.then(task);
    last = result.catch(() => {});

    return result;
  };
}
