// The outer layer of a .osm.pbf file: blocks, each with a header and compressed on its own.
// https://wiki.openstreetmap.org/wiki/PBF_Format has the numbers of the fields.
import { unzlibSync, zlibSync } from "fflate";
import { PbfReader, PbfWriter } from "pbf";
import { InputError, isInputError } from "../../model/errors.ts";
import { bytesIn, refuseCutOff } from "./visitor.ts";

// The format's own limits.
const MAX_HEADER_BYTES = 2 ** 16;
const MAX_BLOCK_BYTES = 2 ** 25;
/** A browser takes about as long for each small read of a file as for one of this size. */
const WINDOW_BYTES = 2 ** 22;

/** The bytes of the field that the reader is at. The library would not notice that they run out. */
export function bytesOfField(reader: PbfReader): Uint8Array {
  const bytes = reader.readBytes();
  if (!(reader.pos <= reader.length)) throw new RangeError("a field is longer than its message");
  return bytes;
}

/** `read` may pass over a field. */
export function forEachField(
  message: Uint8Array,
  read: (field: number, reader: PbfReader) => void,
): void {
  const reader = new PbfReader(message);
  for (let field = reader.nextField(); field > 0; field = reader.nextField()) read(field, reader);
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; ) {
    // So many keep both sums within 31 bits.
    for (const end = Math.min(at + 2048, bytes.length); at < end; at++) {
      low = (low + (bytes[at] as number)) | 0;
      high = (high + low) | 0;
    }
    low %= 65521;
    high %= 65521;
  }
  return high * 65536 + low;
}

function unpacked(block: Uint8Array): Uint8Array {
  let [size, isRaw] = [0, false];
  let data: Uint8Array | undefined;
  forEachField(block, (field, reader) => {
    if (field === 2) size = reader.readVarint();
    else if (field === 1 || field === 3) [data, isRaw] = [bytesOfField(reader), field === 1];
    else if (field <= 7)
      throw new InputError(
        "the extract is compressed with another method than zlib; convert it with osmium cat",
      );
  });
  if (!data || !(size <= MAX_BLOCK_BYTES)) throw new RangeError("a block has no data");
  if (isRaw) return data;
  const bytes = unzlibSync(data, { out: new Uint8Array(size) });
  // fflate skips the checksum, without which a damaged street would go unnoticed.
  const checksum = new DataView(data.buffer, data.byteOffset).getUint32(data.length - 4);
  if (adler32(bytes) !== checksum) throw new RangeError("a block fails its checksum");
  return bytes;
}

function blaming<T>(offset: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError(
      `the extract is damaged in the block at byte ${offset.toLocaleString("en")}; download it again`,
    );
  }
}

function headerOf(bytes: Uint8Array): { type: string; size: number } {
  const header = { type: "", size: Number.NaN };
  forEachField(bytes, (field, reader) => {
    if (field === 1) header.type = new TextDecoder().decode(bytesOfField(reader));
    else if (field === 3) header.size = reader.readVarint();
  });
  if (!(header.size <= MAX_BLOCK_BYTES)) throw new RangeError("a block is too large");
  return header;
}

/** It goes through all headers first, so that a file that is cut off is refused at once. */
export async function forEachBlock(
  file: Blob,
  read: (type: string, content: Uint8Array, end: number) => void,
): Promise<void> {
  let window: { from: number; bytes: Uint8Array } = { from: 0, bytes: new Uint8Array() };
  const take = async (from: number, size: number): Promise<Uint8Array> => {
    if (from + size > file.size) refuseCutOff();
    if (from < window.from || from + size > window.from + window.bytes.length)
      window = { from, bytes: await bytesIn(file, from, from + Math.max(size, WINDOW_BYTES)) };
    return window.bytes.subarray(from - window.from, from - window.from + size);
  };

  const blocks: { type: string; offset: number; from: number; size: number }[] = [];
  for (let offset = 0; offset < file.size; ) {
    const length = (await take(offset, 4)).reduce((sum, byte) => 256 * sum + byte);
    const bytes = await take(offset + 4, length <= MAX_HEADER_BYTES ? length : 0);
    const { type, size } = blaming(offset, () => headerOf(bytes));
    blocks.push({ type, offset, from: offset + 4 + length, size });
    offset += 4 + length + size;
    if (offset > file.size) refuseCutOff();
  }
  for (const { type, offset, from, size } of blocks) {
    const block = await take(from, size);
    blaming(offset, () => read(type, unpacked(block), from + size));
  }
}

export function message(write: (writer: PbfWriter) => void): Uint8Array {
  const writer = new PbfWriter();
  write(writer);
  return writer.finish();
}

/** The parts of a file that hold this content. */
export function blockOf(type: string, content: Uint8Array): Uint8Array[] {
  const block = message((writer) => {
    writer.writeVarintField(2, content.length);
    writer.writeBytesField(3, zlibSync(content, { level: 1 }));
  });
  const header = message((writer) => {
    writer.writeStringField(1, type);
    writer.writeVarintField(3, block.length);
  });
  return [Uint8Array.of(0, 0, 0, header.length), header, block];
}
