import { defineConfig } from "vitest/config";

/** scripts/test --quick leaves these out. */
const SLOW = [
  "tests/package/*",
  "tests/api/{differential*,exact,*-mutations,public-files,solve-command}.test.ts",
];

export default defineConfig(({ mode }) => ({
  test: {
    include: ["tests/{api,package}/*.test.ts"],
    exclude: mode === "quick" ? SLOW : [],
    testTimeout: 240_000,
  },
}));
