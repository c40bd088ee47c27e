import { readFile } from "node:fs/promises";
import { check, read, solve } from "sopmv";

const instance = await read(await readFile(process.argv[2]), { mandatory: [1, 12] });
const result = await solve(instance, {
  seconds: 5,
  signal: AbortSignal.timeout(60_000),
  onProgress: ({ seconds, profit }) => console.error(seconds.toFixed(2), profit),
});
console.log(result.status, (await check(instance, result.nodes)).profit);
