/** The mixed schedule, in a process of its own so that the peak memory is its own. Prints JSON. */
import { callBuilt, longestBlock } from "./add-in";
import { mixedSchedule } from "./schedules";

async function main(): Promise<void> {
  const schedule = mixedSchedule(Number(process.argv[2]));
  // The page fetches the functions' code at the first call.
  await callBuilt("IEC_VERSION");
  const start = performance.now();
  const block = await longestBlock(async () => {
    const failed = (await callBuilt("IEC_SCHEDULE", schedule, [[["columns"]], [["auto"]]]))
      .slice(1)
      .find(([rating]) => typeof rating !== "number");
    if (failed) throw new Error(`A row was not rated: ${failed[3] as string}`);
  });
  console.log(
    JSON.stringify({ ms: performance.now() - start, block, megabytes: process.resourceUsage().maxRSS / 1024 }),
  );
}

void main();
