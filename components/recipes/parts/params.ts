type Value = string | null | undefined | readonly string[];

/** A copy of the parameters with these changes. An empty value removes its parameter. */
export function withParams(
  params: URLSearchParams,
  changes: Record<string, Value>,
): URLSearchParams {
  const next = new URLSearchParams(params);
  for (const [name, values] of Object.entries(changes)) {
    next.delete(name);
    for (const value of [values].flat()) if (value) next.append(name, value);
  }
  return next;
}

/** The page number in the address. Anything that is not one counts as the first page. */
export function readPage(params: URLSearchParams): number {
  const page = Number.parseInt(params.get("page") ?? "", 10);
  return Number.isSafeInteger(page) && page > 0 ? page : 1;
}
