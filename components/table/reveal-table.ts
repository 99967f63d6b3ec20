/** How many ancestors up a pager looks. Farther off, a table is probably not the one it turns. */
const REACH = 3;

/** Brings the top of the table above `pager` into view, if it has scrolled out. */
export function revealTable(pager: Element): void {
  const isAbove = (table: Element): boolean =>
    !!(pager.compareDocumentPosition(table) & Node.DOCUMENT_POSITION_PRECEDING);

  let scope = pager.parentElement;
  for (let level = 0; scope && level < REACH; level++, scope = scope.parentElement) {
    const tables = [...scope.querySelectorAll("table")];
    if (tables.length === 0) continue;
    const table = tables.filter((each) => isAbove(each) && !each.closest("td")).at(-1);
    // The first row and then the header, which alone would not scroll if it is sticky.
    for (const row of [table?.tBodies[0]?.rows[0], table?.rows[0]]) {
      row?.scrollIntoView?.({ block: "nearest" });
    }
    return;
  }
}
