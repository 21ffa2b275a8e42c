const FEW = 5;
const SHARE = 0.1;

/** A list that was cut short looks just like a school that many have left. */
export function needsConfirming(count: number, total: number): boolean {
  return count > Math.max(FEW, total * SHARE);
}
