import { useRef, type ReactNode } from "react";
import { Table } from "@/components/table";
import { Button } from "@/components/ui/button";
import { EMPTY_HINT, EmptyState } from "@/components/ui/empty-state";
import { useProbe } from "@/components/xray/probe";
import type { TableOptions } from "@/hooks/use-table";
import { useUsers } from "@/hooks/use-users";
import type { User } from "@/lib/user";
import { COLUMNS, FILTER_KEYS } from "./columns";
import { LoadProgress } from "./load-progress";
import { useUserPanels } from "./use-user-panels";
import { UserRow } from "./user-row";
import { UsersFooter } from "./users-footer";
import { heightOfRows, RowsSkeleton } from "./users-skeleton";

interface UsersTableProps extends Pick<TableOptions<User>, "state" | "onStateChange"> {
  pageSize: number;
  onPageSizeChange: (size: number) => void;
}

/** The directory with its search, paging and panels. Its state is its own unless `state` is given. */
export function UsersTable({ onPageSizeChange, ...options }: UsersTableProps): ReactNode {
  useProbe("users");
  const directory = useUsers();
  const { users, total, error, retry } = directory;
  const table = Table.useTable(users, { ...options, filterKeys: FILTER_KEYS });
  const { showingItems, sorting, filtering } = table;
  const tableRef = useRef<HTMLTableElement>(null);
  const { showDetails, edit, sizeChoice, panels } = useUserPanels(showingItems, tableRef);
  const rowsToReserve = Math.min(options.pageSize, 10);

  function renderInPlaceOfRows(): ReactNode {
    if (total === 0) return <EmptyState title="No users yet" hint={EMPTY_HINT} />;
    if (total === null && !error) return <RowsSkeleton rows={rowsToReserve} />;
    if (total === null && error) {
      return <EmptyState title="Users could not be loaded" hint={error.message} retry={retry} />;
    }
    return (
      <EmptyState title="No users match" hint="Check the spelling, or try fewer words.">
        <Button onClick={() => filtering.setFilterText("")}>Clear search</Button>
      </EmptyState>
    );
  }

  return (
    <div className="@container">
      <div className="flex justify-between gap-3">
        <Table.Search
          aria-label="Search users"
          placeholder="Search users…"
          value={filtering.filterText}
          onChange={filtering.setFilterText}
          className="flex-1 @lg:max-w-72"
        />
        {sizeChoice}
      </div>
      <div
        className="-mx-3 mt-2 flex flex-col"
        style={{ minHeight: `calc(2.25rem + ${heightOfRows(rowsToReserve)})` }}
      >
        <Table
          ref={tableRef}
          tabIndex={-1}
          aria-label="Users"
          className="table-fixed -outline-offset-2"
        >
          <Table.Header {...sorting}>
            {COLUMNS.map(({ key, label, className }) => (
              <Table.Column key={key} id={key} className={className}>
                {label}
              </Table.Column>
            ))}
            <Table.Column width={44}>
              <span className="sr-only">Actions</span>
            </Table.Column>
          </Table.Header>
          <Table.Body>
            {showingItems.map((user) => (
              <UserRow key={user.id} user={user} onOpen={showDetails} onEdit={edit} />
            ))}
          </Table.Body>
        </Table>
        {showingItems.length === 0 && (
          <div className="flex flex-1 flex-col px-3">{renderInPlaceOfRows()}</div>
        )}
      </div>
      <UsersFooter
        table={table}
        total={total}
        pageSize={options.pageSize}
        onPageSizeChange={onPageSizeChange}
      />
      <LoadProgress {...directory} />
      {panels}
    </div>
  );
}
