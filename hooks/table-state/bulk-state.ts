/** The state behind `useBulkSelection`: one set of rows, and a mode that says what they mean. */
export interface BulkState<Item, Id> {
  /** While "all" is on, a copy of the scope that it was chosen for. */
  all: { scope: unknown } | null;
  /** The selected rows or, under "all", those that are left out. */
  marked: ReadonlyMap<Id, Item>;
  /** Where a Shift range starts. */
  lastClickedId?: Id;
}

export const NOTHING: BulkState<never, never> = { all: null, marked: new Map<never, never>() };

export function isSelectedIn<Item, Id>({ all, marked }: BulkState<Item, Id>, id: Id): boolean {
  return all ? !marked.has(id) : marked.has(id);
}

// These return the same state if nothing changes, so that an effect can call an action with no loop.

/** Selects or deselects rows, in either mode. */
export function setSelected<Item, Id>(
  state: BulkState<Item, Id>,
  rows: ReadonlyMap<Id, Item>,
  isSelected: boolean,
): BulkState<Item, Id> {
  const shouldMark = state.all ? !isSelected : isSelected;
  if (!shouldMark) return unmark(state, rows);
  const marked = new Map([...state.marked, ...rows]);
  return marked.size === state.marked.size ? state : { ...state, marked };
}

/** Takes rows out of `marked`, whatever that means in this mode. */
export function unmark<Item, Id>(
  state: BulkState<Item, Id>,
  rows: ReadonlyMap<Id, Item>,
): BulkState<Item, Id> {
  const marked = new Map([...state.marked].filter(([id]) => !rows.has(id)));
  return marked.size === state.marked.size ? state : { ...state, marked };
}

/** Ends "all", and selects exactly these rows. */
export function selectExactly<Item, Id>(
  state: BulkState<Item, Id>,
  rows: ReadonlyMap<Id, Item>,
): BulkState<Item, Id> {
  const { all, marked } = state;
  const hasSameRows = marked.size === rows.size && [...rows.keys()].every((id) => marked.has(id));
  return !all && hasSameRows ? state : { all: null, marked: rows };
}

/** What the header's checkbox does. Unchecking it also ends "all". */
export function setScreenSelected<Item, Id>(
  state: BulkState<Item, Id>,
  onScreen: ReadonlyMap<Id, Item>,
  isSelected: boolean,
): BulkState<Item, Id> {
  return state.all && !isSelected ? NOTHING : setSelected(state, onScreen, isSelected);
}
