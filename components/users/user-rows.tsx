import type { ReactNode, Ref } from "react";
import { Table } from "@/components/table";
import { Checkbox } from "@/components/ui/checkbox";
import type { SelectionResult } from "@/hooks/use-selection";
import { cx } from "@/lib/hookboard/cx";
import type { User } from "@/lib/user";
import { COLUMNS } from "./columns";
import { UserRow } from "./user-row";
import type { UsersTableProps } from "./users-table-props";

interface UserRowsProps extends Pick<UsersTableProps, "table" | "status" | "error"> {
  ref: Ref<HTMLTableElement>;
  selection: SelectionResult<User>;
  onOpen: (user: User) => void;
  onEdit: (user: User) => void;
}

/** The `<table>` itself: a sortable header, and a selectable row for each user on the page. */
export function UserRows(props: UserRowsProps): ReactNode {
  const { ref, table, status, error, selection, onOpen, onEdit } = props;
  const { showingItems, sorting } = table;
  // These rows do not match the controls above them, so they cannot be selected.
  const isStale = status === "stale";
  const hasFailed = isStale && error !== null;

  return (
    <Table
      ref={ref}
      tabIndex={-1}
      aria-label="Users"
      aria-busy={isStale && !hasFailed}
      className="table-fixed -outline-offset-2"
    >
      <Table.Header {...sorting}>
        <Table.Column width={36} className="pr-0 pl-1">
          <Checkbox
            {...selection.getAllProps({
              "aria-label": "Select all on this page",
              disabled: isStale || showingItems.length === 0,
            })}
          />
        </Table.Column>
        {COLUMNS.map(({ key, label, className }) => (
          <Table.Column key={key} id={key} className={className}>
            {label}
          </Table.Column>
        ))}
        <Table.Column width={44}>
          <span className="sr-only">Actions</span>
        </Table.Column>
      </Table.Header>
      <Table.Body
        className={cx("motion-safe:transition-opacity", isStale && "opacity-55 delay-100")}
        aria-disabled={hasFailed || undefined}
      >
        {showingItems.map((user) => (
          <UserRow
            key={user.id}
            user={user}
            sortKey={sorting.sortKey}
            checkbox={selection.getItemProps(user, {
              "aria-label": `Select ${user.name}`,
              disabled: isStale,
            })}
            isDisabled={hasFailed}
            onOpen={onOpen}
            onEdit={onEdit}
          />
        ))}
      </Table.Body>
    </Table>
  );
}
