/** A cell reduced to what it sorts by. Kinds order as listed; null is a blank. */
export type SortValue =
  { kind: "number" | "date"; value: number | bigint } | { kind: "text"; value: string } | null;

const NUMBER = /^[-+−]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const LONG_INTEGER = /^[-+]?\d{16,}$/;

/** Decides what a cell of any type sorts by. Text that is wholly a number sorts as that number. */
export function toSortValue(cell: unknown): SortValue {
  if (typeof cell === "string") return fromText(cell.trim());
  if (typeof cell === "bigint") return { kind: "number", value: cell };
  if (Array.isArray(cell)) return fromText(cell.join(" ").trim());
  if (typeof cell !== "number" && typeof cell !== "boolean" && !(cell instanceof Date)) return null;
  const value = Number(cell);
  return Number.isNaN(value) ? null : { kind: cell instanceof Date ? "date" : "number", value };
}

function fromText(text: string): SortValue {
  if (text === "") return null;
  if (!NUMBER.test(text)) return { kind: "text", value: text };
  const digits = text.replace("−", "-");
  // Long ids lose their last digits as doubles, and would tie.
  return { kind: "number", value: LONG_INTEGER.test(digits) ? BigInt(digits) : Number(digits) };
}
