import assert from "node:assert/strict";

/** A slow workload stops at `limitMs` a contender, once it has `MIN_ROUNDS`. */
const FULL = { warmMs: 200, sampleMs: 15, rounds: 31, limitMs: 1500 };
const QUICK = { warmMs: 100, sampleMs: 8, rounds: 9, limitMs: 300 };
const MIN_ROUNDS = 3;

/** Fails unless the open workload gives the expected values, or messages for the expected fields. */
export async function verify(runner, workload) {
  if (runner.hasNoOutput) return;
  const { data, wrong, actual } = await runner.call("outcome");
  const message = `${runner.label} gives the wrong output for ${workload.id}: ${JSON.stringify(actual).slice(0, 500)}`;
  if (!wrong) return assert.deepEqual(actual, data, message);
  assert.deepEqual(Object.keys(actual).sort(), wrong.sort(), message);
  assert(
    Object.values(actual).every((text) => text && typeof text === "string"),
    message,
  );
}

/** Runs the open workload for `warmMs`, and gives the number of operations that fill `sampleMs`. */
export async function warmUp(runner, { warmMs, sampleMs }) {
  const end = performance.now() + warmMs;
  let count = 1;
  do {
    const time = await runner.call("sample", count);
    count = Math.min(count * 10, Math.ceil(sampleMs / time));
  } while (performance.now() < end);
  return count;
}

export function summarise(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.round(share * (sorted.length - 1))];
  return { median: at(0.5), spread: (at(0.75) - at(0.25)) / 2 / at(0.5) };
}

/**
 * Times the runners' open workloads in turns, so that a slow spell of the machine falls on all
 * alike. Gives the median of each in milliseconds, and half its interquartile range as a share.
 */
export async function interleave(runners, { quick }) {
  const effort = quick ? QUICK : FULL;
  const entries = [];
  for (const runner of runners) {
    entries.push({ runner, count: await warmUp(runner, effort), samples: [] });
  }
  const end = performance.now() + effort.limitMs * entries.length;
  for (let round = 0; round < effort.rounds; round++) {
    if (round >= MIN_ROUNDS && round % 2 === 1 && performance.now() > end) break;
    // Nobody always follows the same neighbour.
    for (const { runner, count, samples } of round % 2 ? entries.toReversed() : entries) {
      samples.push(await runner.call("sample", count));
    }
  }
  return entries.map(({ samples }) => summarise(samples));
}

/** One column of a table: a workload, and its time by contender. */
export async function compare(runners, workload, options) {
  console.error(`Timing ${workload.id}...`);
  for (const runner of runners) await runner.call("open", workload);
  const times = await interleave(runners, options);
  for (const runner of runners) await runner.call("close");
  return { workload, times: new Map(runners.map(({ id }, index) => [id, times[index]])) };
}

/** Opens a workload, gives the answer of `work`, and closes it. */
export async function within(runner, workload, work) {
  await runner.call("open", workload);
  const answer = await work(runner, workload);
  await runner.call("close");
  return answer;
}
