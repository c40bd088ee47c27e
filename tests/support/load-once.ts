// For tests that solve thousands of small problems: each module is instantiated once.
import { vi } from "vitest";

vi.mock("../../wasm/core.ts", async (original) => {
  const { instantiateCore } = await original();
  let loaded = null;
  return { instantiateCore: (binary) => (loaded ??= instantiateCore(binary)) };
});
vi.mock("../../wasm/highs/load.ts", async (original) => {
  const { instantiateHighs } = await original();
  let loaded = null;
  return { instantiateHighs: (module) => (loaded ??= instantiateHighs(module)) };
});
