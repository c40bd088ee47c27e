// The sizes that an archive states may be false, so what comes out is counted as it comes.
import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { InputError } from "../model/errors.ts";
import { MAX_FILE_BYTES } from "./limits.ts";

/** Deflate packs at most about 1,000 to 1, so one step unpacks at most 16 MB. */
const STEP_BYTES = 2 ** 14;

function* steps(bytes: Uint8Array): Generator<Uint8Array<ArrayBuffer>> {
  for (let at = 0; at < bytes.length; at += STEP_BYTES)
    yield new Uint8Array(bytes.subarray(at, at + STEP_BYTES));
}

function sizeGuard(): (chunk: Uint8Array) => void {
  let size = 0;
  return (chunk) => {
    size += chunk.length;
    if (size > MAX_FILE_BYTES)
      throw new InputError(`it unpacks to over ${MAX_FILE_BYTES / 2 ** 20} MB, which is the limit`);
  };
}

function joined(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

function refuseDamaged(error: unknown, kind: string): never {
  if (error instanceof InputError) throw error;
  throw new InputError(`this ${kind} is damaged, cut short or locked; save or fetch it again`);
}

/** By the platform's own inflater, which also tests the checksum. */
export async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  const source = steps(bytes);
  const packed = new ReadableStream<BufferSource>({
    pull(controller) {
      const { done, value } = source.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
  const reader = packed.pipeThrough(new DecompressionStream("gzip")).getReader();
  const count = sizeGuard();
  const chunks: Uint8Array[] = [];
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      count(read.value);
      chunks.push(read.value);
    }
  } catch (error) {
    await reader.cancel().catch(() => {});
    refuseDamaged(error, "gzip file");
  }
  return joined(chunks);
}

const ZIP = "xlsx workbook or zip archive";

/** Some programs on Windows write backslashes. */
const withSlashes = (name: string): string => name.replaceAll("\\", "/");

/** Where a link in the file `source` of an archive points. */
export function pathInArchive(source: string, link: string): string {
  const path = withSlashes(link);
  const steps = path.startsWith("/") ? [] : source.split("/").slice(0, -1);
  for (const step of path.split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

/** The names of the files in a zip archive, without folders and what macOS adds. */
export function listZip(bytes: Uint8Array): string[] {
  const names: string[] = [];
  try {
    unzipSync(bytes, {
      filter({ name }) {
        // An entry of the directory takes 46 bytes, so a count beyond this is false.
        if (names.push(withSlashes(name)) > bytes.length / 46) throw new RangeError();
        return false;
      },
    });
  } catch (error) {
    refuseDamaged(error, ZIP);
  }
  return names.filter((name) => !/\/$|^__MACOSX\/|(^|\/)\./.test(name));
}

export function unzip(
  bytes: Uint8Array,
  isWanted: (name: string) => boolean,
): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  const count = sizeGuard();
  const archive = new Unzip((file) => {
    const name = withSlashes(file.name);
    if (!isWanted(name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      count(chunk);
      chunks.push(chunk);
      if (isLast) files.set(name, joined(chunks.splice(0)));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    for (const step of steps(bytes)) archive.push(step);
    archive.push(new Uint8Array(), true);
  } catch (error) {
    refuseDamaged(error, ZIP);
  }
  return files;
}
