import { foldText } from "./fold-text";

/**
 * Makes a search over `items`: a row matches when each word is in one of its `keys` (or, without
 * keys, in any field). Rows are folded on the first search, and once only.
 */
export function createSearch<Item>(
  items: readonly Item[],
  keys?: readonly (keyof Item)[],
): (text: string) => readonly Item[] {
  let rowTexts: string[] | undefined;

  return (text) => {
    const words = foldText(text).split(/\s+/).filter(Boolean);
    if (words.length === 0) return items;
    const texts = (rowTexts ??= items.map((item) => {
      const cells = keys ? keys.map((key) => item[key]) : Object.values(item as object);
      return cells.map((cell) => foldText(cellText(cell))).join("\n");
    }));
    return items.filter((_, row) => words.every((word) => texts[row]!.includes(word)));
  };
}

/** What a cell can be found by. Blanks and objects have nothing: "null" must not find them. */
function cellText(cell: unknown): string {
  if (typeof cell === "string") return cell;
  if (Array.isArray(cell)) return cell.map(cellText).join(" ");
  if (cell instanceof Date) return cell.toJSON()?.slice(0, 10) ?? "";
  const isPrintable = ["number", "bigint", "boolean"].includes(typeof cell) && !Number.isNaN(cell);
  return isPrintable ? String(cell) : "";
}
