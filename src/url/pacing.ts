// Safari refuses more than 100 history calls in 30 seconds. A burst of 40 and then one each
// 600 ms makes at most 90, which leaves some for links and other scripts.
const WINDOW = 30_000;
const BURST = 40;
const SPACING = 600;

/** When the recent history calls were made. Safari's cap is per page, so all stores share this. */
let writeTimes: number[] = [];

/** Notes a history call. */
export function countWrite(): void {
  writeTimes.push(Date.now());
}

/** Milliseconds until the next history call may be made. */
export function timeUntilTurn(): number {
  const now = Date.now();
  // Times in the future are dropped too, or putting the clock back would block writes.
  writeTimes = writeTimes.filter((time) => time <= now && now - time < WINDOW);
  return writeTimes.length < BURST ? 0 : Math.max(0, writeTimes.at(-1)! + SPACING - now);
}
