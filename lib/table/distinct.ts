/** A column as its distinct cells, and for each row the index of its cell among them. */
export interface Distinct {
  cells: unknown[];
  byRow: Uint32Array;
}

/**
 * Groups a column's equal cells. A Map would hash each fetched string in a slow call out of
 * JavaScript; this table is several times faster. Two cells that want one slot are only listed
 * more than once, which is harmless to a sort: the copies compare as ties.
 */
export function findDistinct<Item>(
  items: readonly Item[],
  read: (item: Item) => unknown,
): Distinct {
  const cells: unknown[] = [];
  const byRow = new Uint32Array(items.length);
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * items.length + 1))).fill(-1);

  for (let row = 0; row < items.length; row++) {
    const cell = read(items[row]!);
    const slot = hash(cell) & (slots.length - 1);
    const known = slots[slot]!;
    const isKnown = known >= 0 && cells[known] === cell;
    byRow[row] = isKnown ? known : (slots[slot] = cells.push(cell) - 1);
  }
  return { cells, byRow };
}

function hash(cell: unknown): number {
  if (typeof cell !== "string") return typeof cell === "number" ? cell | 0 : 0;
  let bits = 0;
  for (let index = 0; index < cell.length; index++) {
    bits = Math.imul(bits ^ cell.charCodeAt(index), 0x01000193);
  }
  return bits ^ (bits >>> 15);
}
