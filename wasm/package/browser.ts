import { browserPlatform } from "../browser/platform.ts";
import { apiOf } from "./api.ts";

export { InputError } from "../api/errors.ts";
export const { read, solve, check } = apiOf(browserPlatform);
