import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["tests/{api,package}/*.test.ts"], testTimeout: 240_000 },
});
