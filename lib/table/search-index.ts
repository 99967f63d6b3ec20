import type { AnyColumns } from "./columns";
import { foldText } from "./fold-text";
import { createLetterPairs } from "./letter-pairs";
import { visitCells, type IndexedFilter } from "./search";

/** The index as one list sees it. */
export interface IndexedList<Item> {
  /** Makes the text of the item at this position ready. An item that was read before is not read again. */
  prepare: (row: number) => void;
  /** For `createSearch` over the list, or over some of its items in the same order. */
  filter: IndexedFilter<Item>;
}

/**
 * Keeps the text that `createSearch` would read from each item, for the same `keys` and `columns`.
 * A text is kept by its item's identity, so lists share it, and it is freed with that item.
 */
export function createSearchIndex<Item>(
  keys?: readonly string[],
  columns?: AnyColumns<Item>,
): (items: readonly Item[]) => IndexedList<Item> {
  const byItem = new WeakMap<object, string>();
  const someCell = visitCells(keys, columns);

  function read(item: Item): string | undefined {
    const cells: string[] = [];
    try {
      someCell(item, (cell) => {
        cells.push(foldText(cell));
        return false;
      });
    } catch {
      // The search reads this item itself, and throws only if it gets as far as that cell.
      return undefined;
    }
    // No word has a line break in it, so none can match across two cells.
    const text = cells.join("\n");
    if (typeof item === "object" && item !== null) byItem.set(item, text);
    return text;
  }

  const find = (item: Item): string | undefined => byItem.get(item as object);

  return function indexList(items) {
    // Looking up 100,000 items in a WeakMap takes longer than searching them, so the texts are
    // also kept by position.
    const rows = items.slice();
    const byRow = new Array<string | undefined>(rows.length).fill(undefined);
    const pairs = createLetterPairs(rows.length);

    function prepare(row: number): void {
      const text = (byRow[row] ??= find(rows[row]!) ?? read(rows[row]!));
      if (text !== undefined) pairs.set(row, text);
    }

    // A plain loop over an array of full size is twice as fast here as `Array.filter`.
    const filter: IndexedFilter<Item> = (some, word, hasWord) => {
      const matches = some.slice();
      let count = 0;
      const mayHaveWord = pairs.mayHave(word);
      let row = 0;
      for (let at = 0; at < some.length; at++) {
        const item = some[at]!;
        while (row < rows.length && rows[row] !== item) row++;
        const isListed = row < rows.length;
        if (isListed && !mayHaveWord(row)) continue;
        const text = isListed ? (byRow[row] ??= find(item)) : undefined;
        if (text === undefined ? hasWord(item) : text.includes(word)) matches[count++] = item;
      }
      matches.length = count;
      return matches;
    };

    return { prepare, filter };
  };
}
