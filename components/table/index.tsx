// No "use client" here. Assembled in a client module, `Table` would reach a Server Component as
// an opaque reference, and `<Table.Body>` would throw.
import { useServerTable } from "../../hooks/use-server-table";
import { useTable } from "../../hooks/use-table";
import { Column } from "./column";
import { CursorPaging } from "./cursor-paging";
import { Paging } from "./paging";
import { Body, Cell, Header, Row } from "./parts";
import { Search } from "./search";
import { Stats } from "./stats";
import { TableRoot } from "./table-root";

export type { CursorPagingLabels } from "./cursor-paging";
export type { PagingLabels } from "./paging-labels";
export type { SearchLabels } from "./search";
export type { StatsLabels } from "./stats";

/**
 * A table made of parts, with a hook whose result fits their props. Without the hook, it is a
 * plain styled table.
 *
 * @example
 * const { showingItems, sorting } = Table.useTable(users, { sortKey: "name" });
 * <Table>
 *   <Table.Header {...sorting}><Table.Column id="name">Name</Table.Column></Table.Header>
 *   <Table.Body>
 *     {showingItems.map((user) => (
 *       <Table.Row key={user.id}><Table.Cell>{user.name}</Table.Cell></Table.Row>
 *     ))}
 *   </Table.Body>
 * </Table>
 */
export const Table = Object.assign(TableRoot, {
  Header,
  Column,
  Body,
  Row,
  Cell,
  Search,
  Paging,
  CursorPaging,
  Stats,
  useTable,
  useServerTable,
});
