import type { BulkResult, BulkTarget } from "@/components/recipes/parts/bulk-types";

/** Runs a bulk action on its target without the rows that are `refused`, and lists those as failures. */
export async function runWithout<Item extends { id: string }>(
  target: BulkTarget,
  refused: Item[],
  reason: string,
  run: (rest: BulkTarget) => Promise<BulkResult<Item>>,
): Promise<BulkResult<Item>> {
  const { type, ids } = target;
  const isInclude = type === "include";
  const failing = refused.filter(({ id }) => ids.includes(id) === isInclude);
  const failingIds = failing.map(({ id }) => id);
  const rest = isInclude ? ids.filter((id) => !failingIds.includes(id)) : [...ids, ...failingIds];
  const { doneCount } = await run({ type, ids: rest });
  return { doneCount, failures: failing.map((item) => ({ item, reason })) };
}
