import { useRef, useState, type ReactNode } from "react";
import { useFocusFallback } from "@/components/ui/use-focus-fallback";
import { usePagePanel } from "@/components/ui/use-page-panel";
import { useEditUser } from "@/components/user-form/edit-user-context";
import { useSelection } from "@/hooks/use-selection";
import type { User } from "@/lib/user";
import { DetailsPanel } from "./details-panel";
import { NoRows } from "./no-rows";
import { PanelSizeChoice } from "./panel-size-choice";
import { usePanelSize } from "./panel-size-context";
import { SelectionBar } from "./selection-bar";
import { useDirectoryVersion } from "./use-directory-version";
import { UserRows } from "./user-rows";
import { UsersFooter } from "./users-footer";
import { heightOfRows } from "./users-skeleton";
import type { UsersTableProps } from "./users-table-props";
import { UsersToolbar } from "./users-toolbar";
import { ViewError } from "./view-error";

/** The directory with its search, filter, selection, paging and panels. */
export function UsersTable(props: UsersTableProps): ReactNode {
  const { table, pageSize, children } = props;
  const tableRef = useRef<HTMLTableElement>(null);
  const searchRef = useRef<HTMLInputElement>(null);
  const departmentRef = useRef<HTMLSelectElement>(null);

  const details = usePagePanel<User>({ size: usePanelSize() });

  const editUser = useEditUser();
  const watchFocus = useFocusFallback(() => tableRef.current);
  async function edit(user: User): Promise<void> {
    const saved = await editUser(user);
    // The save can move the row off this page, and the focused button with it.
    if (saved) watchFocus();
  }

  const selection = useSelection(table.showingItems, (user) => user.id);
  const directoryVersion = useDirectoryVersion();
  const [selectedInVersion, setSelectedInVersion] = useState(directoryVersion);
  // The directory changed, so the selected users may no longer exist.
  if (directoryVersion !== selectedInVersion) {
    setSelectedInVersion(directoryVersion);
    selection.clear();
  }

  function clearSelection(): void {
    selection.clear();
    tableRef.current?.focus({ preventScroll: true });
  }

  const rowsToReserve = Math.min(pageSize, 10);
  return (
    <div className="@container relative">
      <UsersToolbar {...props} searchRef={searchRef} departmentRef={departmentRef} />
      <PanelSizeChoice />
      <ViewError {...props} />
      <div
        className="-mx-3 mt-2 flex flex-col"
        style={{ minHeight: `calc(2.25rem + ${heightOfRows(rowsToReserve)})` }}
      >
        <UserRows
          {...props}
          ref={tableRef}
          selection={selection}
          onOpen={details.openWith}
          onEdit={edit}
        />
        {table.showingItems.length === 0 && (
          <div className="flex flex-1 flex-col px-3">
            <NoRows
              {...props}
              rows={rowsToReserve}
              searchRef={searchRef}
              departmentRef={departmentRef}
            />
          </div>
        )}
      </div>
      <UsersFooter {...props} />
      {children}
      <SelectionBar
        users={selection.selectedItems}
        sort={props.shownSort ?? table.sorting}
        onClear={clearSelection}
      />

      <DetailsPanel panel={details} rows={table.showingItems} onEdit={edit} />
    </div>
  );
}
