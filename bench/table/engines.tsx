import {
  columnFilteringFeature,
  createFilteredRowModel,
  createPaginatedRowModel,
  createSortedRowModel,
  filterFns,
  globalFilteringFeature,
  rowPaginationFeature,
  rowSortingFeature,
  sortFns,
  tableFeatures,
  useTable,
} from "@tanstack/react-table";
import { useImperativeHandle, type ReactNode, type Ref } from "react";
import { Table } from "@/components/table";

export const KEYS = ["name", "email", "department", "jobTitle", "bio"] as const;
export type Key = (typeof KEYS)[number];
/** `contact` repeats the name one level down, to be sorted by a dotted path. */
export type Row = Record<Key, string> & { contact: { name: string } };
export type SortKey = Key | "contact.name";

export interface Actions {
  sort: (key: SortKey, isDescending: boolean) => void;
  search: (text: string) => void;
  nextPage: () => void;
}

interface EngineProps {
  rows: Row[];
  ref: Ref<Actions>;
}

/** Both engines draw this, so only their row work differs. */
function Rows({ rows }: { rows: Row[] }): ReactNode {
  return (
    <table>
      <tbody>
        {rows.map((row) => (
          <tr key={row.email} id={row.email}>
            {KEYS.map((key) => (
              <td key={key}>{row[key]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Hookboard({ rows, ref, searchIndex }: EngineProps & { searchIndex?: boolean }): ReactNode {
  // The options are inline on purpose: the speed must not depend on the caller memoizing them.
  const { showingItems, sorting, filtering, paging } = Table.useTable(rows, {
    filterKeys: [...KEYS],
    searchIndex,
    pageSize: 10,
  });
  useImperativeHandle(ref, () => ({
    sort: sorting.onSort,
    search: filtering.setFilterText,
    nextPage: paging.goForward,
  }));
  return <Rows rows={showingItems} />;
}

function Indexed(props: EngineProps): ReactNode {
  return <Hookboard {...props} searchIndex />;
}

const features = tableFeatures({
  columnFilteringFeature,
  globalFilteringFeature,
  rowSortingFeature,
  rowPaginationFeature,
  filteredRowModel: createFilteredRowModel(),
  sortedRowModel: createSortedRowModel(),
  paginatedRowModel: createPaginatedRowModel(),
  filterFns,
  sortFns,
});
const columns = [
  ...KEYS.map((accessorKey) => ({ accessorKey })),
  { id: "contact.name", accessorKey: "contact.name", enableGlobalFilter: false },
];

function TanStack({ rows, ref }: EngineProps): ReactNode {
  const table = useTable({ features, columns, data: rows });
  useImperativeHandle(ref, () => ({
    sort: (id, desc) => table.setSorting([{ id, desc }]),
    search: (text) => table.setGlobalFilter(text),
    nextPage: () => table.nextPage(),
  }));
  return <Rows rows={table.getRowModel().rows.map((row) => row.original)} />;
}

export const ENGINES = { Hookboard, Indexed, TanStack };
export type Engine = keyof typeof ENGINES;
