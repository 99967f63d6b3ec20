/**
 * Whether two values hold the same data, as one that is written inline or read from a URL does on
 * each render. The order of an object's keys does not matter, and undefined is the same as missing.
 */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  const [first, second] = [toData(a), toData(b)];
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
