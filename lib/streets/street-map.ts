import type { RouterHandle, StreetsModule } from "../../wasm/streets/module.d.ts";
import { fromBase64, toBase64 } from "../formats/base64.ts";
import { ExtractError, InputError, isInputError, messageOf } from "../model/errors.ts";
import { PATH_UNITS_A_DEGREE, type PlacedLeg } from "../model/streets.ts";
import { unwrap } from "../model/tools.ts";
import type { Mode, Point, StreetPath } from "../model/types.ts";
import { boxAround, grown, sizeOf, WORLD, wrapped } from "./box.ts";
import { cut } from "./cut.ts";
import type { BoundedExtract } from "./osm/gather.ts";
import { writePbf } from "./osm/write-pbf.ts";

// A map reaches so far beyond its places that it holds the detours between them.
const LEAST_MARGIN_KM = 3;
const MARGIN_SHARE = 0.5;

export type OnProgress = (task: "reading" | "routing", share: number) => void;

export const pairsOf = (points: Point[]): Float64Array =>
  new Float64Array(points.map(wrapped).flatMap(({ x, y }) => [x, y]));

/** The streets around some places, with a router for the mode that was last asked for. */
export class StreetMap {
  readonly #module: StreetsModule;
  readonly extract: BoundedExtract;
  #text: string | undefined;
  #routing: { mode: Mode; router: RouterHandle } | undefined;

  private constructor(module: StreetsModule, extract: BoundedExtract, text?: string) {
    this.#module = module;
    this.extract = extract;
    this.#text = text;
  }

  static async around(
    module: StreetsModule,
    file: Blob,
    places: Point[],
    onProgress: OnProgress,
  ): Promise<StreetMap> {
    const inner = boxAround(places.map(wrapped));
    const margin = Math.max(LEAST_MARGIN_KM, MARGIN_SHARE * Math.hypot(...sizeOf(inner)));
    const extract = await cut(file, grown(inner, margin), module.routingKeys(), (share) =>
      onProgress("reading", share),
    ).catch((error: unknown) => {
      throw isInputError(error) ? new ExtractError(messageOf(error)) : error;
    });
    return new StreetMap(module, extract);
  }

  static async ofText(module: StreetsModule, text: string): Promise<StreetMap> {
    try {
      const file = new Blob([fromBase64(text)]);
      return new StreetMap(module, await cut(file, WORLD, module.routingKeys(), () => {}), text);
    } catch (error) {
      if (!isInputError(error)) throw error;
      throw new InputError(`the stored streets cannot be read (${messageOf(error)})`);
    }
  }

  /** As an instance keeps it. */
  async toText(): Promise<string> {
    this.#text ??= toBase64(new Uint8Array(await writePbf(this.extract).arrayBuffer()));
    return this.#text;
  }

  isOfText(text: string): boolean {
    return this.#text === text;
  }

  get farthestMetres(): number {
    return this.#module.farthestMetres;
  }

  routerFor(mode: Mode): RouterHandle {
    if (this.#routing?.mode === mode) return this.#routing.router;
    this.dispose();
    const router = new this.#module.Router();
    unwrap(router.start(this.extract, mode));
    this.#routing = { mode, router };
    return router;
  }

  pathOf(mode: Mode, { from, to, ends }: PlacedLeg): StreetPath {
    const line = unwrap(this.routerFor(mode).path(pairsOf(ends)));
    const units = Array.from(line, (degrees) => Math.round(degrees * PATH_UNITS_A_DEGREE));
    return { from, to, steps: units.map((unit, at) => unit - (units[at - 2] ?? 0)) };
  }

  dispose(): void {
    this.#routing?.router.delete();
    this.#routing = undefined;
  }
}
