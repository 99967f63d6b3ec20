// Decimal, Day.js, Luxon, Temporal and their like, known by their shape so that none is imported.

interface ValueObject {
  [Symbol.toStringTag]?: string;
  epochMilliseconds?: number;
  toDate?: () => Date;
  toNumber?: () => number;
  format?: () => string;
  total?: (options: object) => number;
  valueOf?: () => unknown;
  toString?: (options?: object) => string;
}

/** What an object stands for, as a primitive or a Date. Null for one that only holds fields. */
export function unwrap(object: object): unknown {
  const cell = object as ValueObject;
  if (object instanceof Date) return object;
  if (typeof cell.toDate === "function") return cell.toDate();
  if (isTemporal(cell)) return unwrapTemporal(cell);

  const value = typeof cell.valueOf === "function" ? cell.valueOf() : null;
  if (typeof value !== "object") return value;
  return typeof cell.toNumber === "function" ? cell.toNumber() : ownText(cell);
}

/** The text that an object can be found by. Null for one that only holds fields. */
export function describe(object: object): string | null {
  const cell = object as ValueObject;
  const isDayLike = typeof cell.toDate === "function";
  if (isDayLike && typeof cell.format === "function") return cell.format();
  const value = (isDayLike || object instanceof Date ? null : ownText(cell)) ?? unwrap(object);
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? "";
  return value === null ? null : String(value);
}

function isTemporal(cell: ValueObject): boolean {
  return String(cell[Symbol.toStringTag]).startsWith("Temporal.");
}

/** Temporal's `valueOf` throws, on purpose. */
function unwrapTemporal(cell: ValueObject): unknown {
  if (cell.epochMilliseconds !== undefined) return new Date(cell.epochMilliseconds);
  if (cell.total) return cell.total({ unit: "seconds", relativeTo: "2000-01-01" });
  return cell.toString!({ fractionalSecondDigits: 9 });
}

function ownText(cell: ValueObject): string | null {
  const text = typeof cell.toString === "function" ? cell.toString() : null;
  return typeof text === "string" && !text.startsWith("[object ") ? text : null;
}
