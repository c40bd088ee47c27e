import type { Endpoint } from "comlink";
import type { CoreBinary } from "../../wasm/core.ts";

export interface Thread {
  endpoint: Endpoint;
  onFailure(listener: (error: Error) => void): void;
  terminate(): void;
}

/** What differs between a browser and Node, seen from outside the workers. */
export interface Platform {
  loadCore(): Promise<CoreBinary>;
  loadHighs(): Promise<WebAssembly.Module>;
  loadStreets(): Promise<WebAssembly.Module>;
  spawn(): Thread;
  /** How many workers can run at full speed. */
  cores: number;
  /** The machine's memory in bytes, as far as it is known. */
  memory: number;
}

/** What differs between a browser and Node, seen from inside a worker. */
export interface WorkerHost {
  endpoint: Endpoint;
  /** Lets waiting messages in, without the delay of a timer. */
  yieldToMessages(): Promise<void>;
}

/** Remembers a load that worked, and tries again after one that did not. */
export function loadOnce<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () => {
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}

/** The smallest module with a vector in it: a function type that returns one. */
const SIMD_PROBE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123]);

export const hasSimd = (): boolean => WebAssembly.validate(SIMD_PROBE);
