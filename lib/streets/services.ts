import { instantiateStreets } from "../../wasm/streets/load.ts";
import type { StreetsModule } from "../../wasm/streets/module.d.ts";
import { InputError } from "../model/errors.ts";
import { counted } from "../model/notes.ts";
import { CREDIT, type PlacedLeg } from "../model/streets.ts";
import { type Instance, LIMITS, type Mode, type StreetPath } from "../model/types.ts";
import { attractionsIn } from "./attractions.ts";
import type { Attraction } from "./kinds.ts";
import { type Routed, route } from "./route.ts";
import { type Scenery, sceneryOf } from "./scenery.ts";
import { type OnProgress, StreetMap } from "./street-map.ts";

export interface Routing {
  mode: Mode;
  /** Without an extract, the instance's own map is used. */
  extract?: Blob;
  /** See `route`. */
  before?: Instance;
  /** The instance gets only its matrix, which saves a quarter of the time. */
  dropsMap?: boolean;
}

/** All that can be done with streets. It keeps one map open: the one that was last used. */
export class StreetServices {
  readonly #module: StreetsModule;
  #map: StreetMap | undefined;

  private constructor(module: StreetsModule) {
    this.#module = module;
  }

  static async start(binary: WebAssembly.Module): Promise<StreetServices> {
    return new StreetServices(await instantiateStreets(binary));
  }

  /** `text` is an instance's map. */
  async open(text: string): Promise<void> {
    await this.#mapOf(text);
  }

  async route(
    instance: Instance,
    { mode, extract, before, dropsMap }: Routing,
    onProgress: OnProgress = () => {},
  ): Promise<Routed> {
    if (instance.nodes.length > LIMITS.matrixNodes)
      throw new InputError(
        `streets take at most ${counted(LIMITS.matrixNodes, "place")}, and there are ${instance.nodes.length.toLocaleString("en")}`,
      );
    const map = extract
      ? this.#keep(await StreetMap.around(this.#module, extract, instance.points, onProgress))
      : await this.#mapOf(instance.streets?.map ?? "");
    const credit = (extract ? map.extract.credit : instance.streets?.credit) ?? CREDIT;
    const streets = { mode, credit, ...(!dropsMap && { map: await map.toText() }) };
    return route(map, instance, streets, onProgress, before);
  }

  /** On the open map. */
  paths(mode: Mode, legs: PlacedLeg[]): StreetPath[] {
    return legs.map((leg) => this.#opened.pathOf(mode, leg));
  }

  /** Of the open map. */
  scenery(): Scenery {
    return sceneryOf(this.#opened.extract);
  }

  attractions(extract: Blob, onProgress: OnProgress = () => {}): Promise<Attraction[]> {
    return attractionsIn(extract, (share) => onProgress("reading", share));
  }

  get #opened(): StreetMap {
    if (!this.#map) throw new Error("no map is open");
    return this.#map;
  }

  async #mapOf(text: string): Promise<StreetMap> {
    if (this.#map?.isOfText(text)) return this.#map;
    return this.#keep(await StreetMap.ofText(this.#module, text));
  }

  #keep(map: StreetMap): StreetMap {
    this.#map?.dispose();
    this.#map = map;
    return map;
  }
}
