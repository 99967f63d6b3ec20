/** Which rows a bulk action is for. */
export interface BulkTarget {
  /** "include" means only `ids`. "exclude" means all rows that match, except `ids`. */
  type: "include" | "exclude";
  ids: string[];
}

export interface BulkResult<Item> {
  /** How many rows the action changed. */
  doneCount: number;
  /** Each row that it failed on, with a reason that is fit to show. */
  failures: { item: Item; reason: string }[];
}
