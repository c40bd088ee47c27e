import { check, read, solve } from "sopmv";

const output = document.querySelector("output");
const onProgress = ({ profit }) => output.replaceChildren(`so far ${profit}`);

document.querySelector("input").addEventListener("change", async ({ target }) => {
  const instance = await read(await target.files[0].arrayBuffer(), { mandatory: [1, 12] });
  const result = await solve(instance, { algorithm: "exact", onProgress });
  output.replaceChildren(`${result.status} ${(await check(instance, result.nodes)).profit}`);
});
