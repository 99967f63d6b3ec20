/**
 * Whether two values hold the same data, as one that is written inline or read from a URL does on
 * each render. The order of an object's keys does not matter, and undefined is the same as missing.
 */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  try {
    return isSameData(toData(a), toData(b));
  } catch {
    // A value that cannot be read, such as a Firestore snapshot, is the same only as itself.
    return false;
  }
}

/** A copy for `isSameValue` to compare with later, when `value` may have been changed in place. */
export function copyValue(value: unknown, seen = new Set<unknown>()): unknown {
  // A part that refers back to its owner is kept as it is, and so is one that cannot be read.
  if (typeof value !== "object" || seen.has(value)) return value;
  seen.add(value);
  try {
    const data = toData(value);
    if (Array.isArray(data)) return data.map((each) => copyValue(each, seen));
    if (!isRecord(data)) return data;
    const entries = Object.entries(data).map(([key, each]) => [key, copyValue(each, seen)]);
    return Object.fromEntries(entries);
  } catch {
    return value;
  }
}

function isSameData(first: unknown, second: unknown): boolean {
  if (Array.isArray(first) && Array.isArray(second)) {
    return first.length === second.length && first.every((one, at) => isSameValue(one, second[at]));
  }
  if (!isRecord(first) || !isRecord(second)) return Object.is(first, second);
  return Object.keys({ ...first, ...second }).every((key) => isSameValue(first[key], second[key]));
}

/** A Date, a Set, a Map or URLSearchParams keeps its data out of sight of `Object.keys`. */
function toData(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if ("toJSON" in value && typeof value.toJSON === "function") return value.toJSON();
  if (value instanceof RegExp) return String(value);
  return Symbol.iterator in value ? [...(value as Iterable<unknown>)] : value;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
