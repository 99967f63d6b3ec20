export interface CursorPaging {
  /** The current page, counting from 1. */
  currentPage: number;
  /** Whether there is a page before this one. */
  hasPrevious: boolean;
  /** Whether a next page is known. It is not while the rows load, or the state is on its way. */
  hasNext: boolean;
  /** Goes to the previous page. */
  goBack: () => void;
  /** Goes to the next page, if `hasNext` is true. */
  goForward: () => void;
  /** Goes to the first page. It also works when the current page has failed to load. */
  goToFirst: () => void;
}
