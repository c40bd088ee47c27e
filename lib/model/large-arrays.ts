// A file and its matrix may be hundreds of MB each, and the garbage collector comes too late to keep
// their copies from adding up.

const givenUp = new WeakSet<ArrayBufferView>();

/** The owner's word that whoever reads this array to its end may empty it, with all its buffer. */
export function giveUp<View extends ArrayBufferView>(array: View): View {
  // A small array may share its buffer with others.
  if (array.byteLength > 0 && array.byteLength === array.buffer.byteLength) givenUp.add(array);
  return array;
}

export const isGivenUp = (array: ArrayBufferView): boolean => givenUp.has(array);

/** Below this, freeing costs more than it is worth. */
const LARGE_BYTES = 2 ** 20;

/** Frees a large array at once, if it was given up. */
export function release(array: ArrayBufferView): void {
  if (array.byteLength < LARGE_BYTES || !givenUp.delete(array)) return;
  // A closed port takes what is transferred, and drops it. Node 20 has no ArrayBuffer.transfer.
  const { port1 } = new MessageChannel();
  port1.close();
  port1.postMessage(null, [array.buffer as ArrayBuffer]);
}
