import { cellText } from "./cell-text";
import { unwrap } from "./value-object";

/** A cell reduced to what it sorts by. Null is a blank. */
export type SortValue = number | bigint | Date | string | null;

const NUMBER = /^[-+−]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const LONG_INTEGER = /^[-+]?\d{16,}$/;

/** Decides what a cell of any type sorts by. Text that is wholly an amount sorts as that number. */
export function toSortValue(
  cell: unknown,
  readAmount?: (text: string) => string | null,
): SortValue {
  if (typeof cell === "string") return fromText(readAmount?.(cell.trim()) ?? cell.trim());
  if (typeof cell === "bigint") return cell;
  if (typeof cell === "number" || typeof cell === "boolean") {
    return Number.isNaN(cell) ? null : Number(cell);
  }
  if (typeof cell !== "object" || cell === null) return null;
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? null : cell;
  if (Array.isArray(cell)) return fromText(cellText(cell).trim());
  // With no locale: a Decimal's "1.234" is not written in one.
  return toSortValue(unwrap(cell));
}

function fromText(text: string): SortValue {
  if (text === "") return null;
  if (!NUMBER.test(text)) return text;
  const digits = text.replace("−", "-");
  // Long ids lose their last digits as doubles, and would tie.
  return LONG_INTEGER.test(digits) ? BigInt(digits) : Number(digits);
}
