// A large extract, made by laying copies of a small one side by side. It needs osmium.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";

const COLUMNS = 8;
const DEGREES_APART = 1;
/** Above every id of the original. */
const IDS_A_TILE = 2e10;

/** The first copy lies where the original does. */
export async function writeTiled(original: string, copies: number, path: string): Promise<void> {
  const lines = execFileSync("osmium", ["cat", "-f", "opl", original], { maxBuffer: 2 ** 30 })
    .toString()
    .split("\n");
  const osmium = spawn("osmium", ["cat", "-F", "opl", "-O", "-o", path], {
    stdio: ["pipe", "inherit", "inherit"],
  });
  for (const type of "nwr") {
    const own = lines.filter((line) => line.startsWith(type)).join("\n");
    for (let tile = 0; tile < copies; tile++) {
      const shift = { x: tile % COLUMNS, y: Math.floor(tile / COLUMNS) };
      const moved = own
        .replace(
          /(^|[NM,])([nwr])(\d+)(?=[ ,@]|$)/gm,
          (_, before, kind, id) => `${before}${kind}${Number(id) + tile * IDS_A_TILE}`,
        )
        .replace(
          / ([xy])([\d.]+)/g,
          (_, axis: "x" | "y", degrees) =>
            ` ${axis}${(Number(degrees) + DEGREES_APART * shift[axis]).toFixed(7)}`,
        );
      if (!osmium.stdin.write(`${moved}\n`)) await once(osmium.stdin, "drain");
    }
  }
  osmium.stdin.end();
  const [status] = await once(osmium, "close");
  if (status !== 0) throw new Error("osmium could not write the extract");
}
