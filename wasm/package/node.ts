import { nodePlatform } from "../node/platform.ts";
import { apiOf } from "./api.ts";

export { InputError } from "../api/errors.ts";
export const { read, solve, check } = apiOf(nodePlatform(new URL(".", import.meta.url)));
