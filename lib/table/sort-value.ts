/** A cell reduced to what it sorts by. Null is a blank. */
export type SortValue = number | bigint | string | null;

const NUMBER = /^[-+−]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const LONG_INTEGER = /^[-+]?\d{16,}$/;

/** Decides what a cell of any type sorts by. Text that is wholly a number sorts as that number. */
export function toSortValue(cell: unknown): SortValue {
  if (typeof cell === "string") return fromText(cell.trim());
  if (typeof cell === "bigint") return cell;
  if (Array.isArray(cell)) return fromText(cell.join(" ").trim());
  if (typeof cell !== "number" && typeof cell !== "boolean" && !(cell instanceof Date)) return null;
  return Number.isNaN(Number(cell)) ? null : Number(cell);
}

function fromText(text: string): SortValue {
  if (text === "") return null;
  if (!NUMBER.test(text)) return text;
  const digits = text.replace("−", "-");
  // Long ids lose their last digits as doubles, and would tie.
  return LONG_INTEGER.test(digits) ? BigInt(digits) : Number(digits);
}

/** A fast guess at a collator's order: by code unit, except that a longer number is the larger. */
export function compareRoughly(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  let index = 0;
  while (index < shared && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  if (index === shared) return a.length - b.length;

  const codeA = a.charCodeAt(index);
  const codeB = b.charCodeAt(index);
  if (!isDigit(codeA) && !isDigit(codeB)) return codeA - codeB;
  const isInNumber = isDigit(a.charCodeAt(index - 1)) || (isDigit(codeA) && isDigit(codeB));
  return (isInNumber && endOfDigits(a, index) - endOfDigits(b, index)) || codeA - codeB;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function endOfDigits(text: string, index: number): number {
  while (index < text.length && isDigit(text.charCodeAt(index))) index++;
  return index;
}
