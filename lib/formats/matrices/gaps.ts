/**
 * What people and programs write in a matrix where there is no way. The core's reader, in
 * src/io/tsplib/matrix.cpp, takes the same words.
 */
export const meansNoWay = (cell: unknown): boolean =>
  cell === null ||
  (typeof cell === "string" &&
    /^\s*(|-+|[–—?x∞]|#?n\/?a|nan|null|none|\+?inf(inity)?)\s*$/i.test(cell));
