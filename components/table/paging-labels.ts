/** The words that a pager shows or announces. */
export interface PagingLabels {
  /** The name of the `<nav>`. Default: "Pagination". */
  pagination: string;
  /** A button's name. Default: "First page". */
  first: string;
  /** A button's name. Default: "Previous page". */
  previous: string;
  /** A button's name. Default: "Next page". */
  next: string;
  /** A button's name. Default: "Last page". */
  last: string;
  /** Between the buttons, given its numbers as text in the locale. Default: "Page 2 of 25". */
  position: (page: string, total: string) => string;
}

export const PAGING_LABELS: PagingLabels = {
  pagination: "Pagination",
  first: "First page",
  previous: "Previous page",
  next: "Next page",
  last: "Last page",
  position: (page, total) => `Page ${page} of ${total}`,
};
