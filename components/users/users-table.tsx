import { useEffect, useRef, useState, type ReactNode } from "react";
import { useAskToDiscard } from "@/components/drafts/use-ask-to-discard";
import { useToast } from "@/components/ui/use-toast";
import { getEditPanelProps } from "@/components/user-form/edit-panel-props";
import { Panel, usePanel } from "@/hooks/use-panel";
import { useSelection } from "@/hooks/use-selection";
import { PANEL_DRAFT } from "@/lib/drafts";
import type { User } from "@/lib/user";
import { DetailsPanel } from "./details-panel";
import { NoRows } from "./no-rows";
import { SelectionBar } from "./selection-bar";
import { useDirectoryVersion } from "./use-directory-version";
import { useFocusFallback } from "./use-focus-fallback";
import { usePanelSize } from "./use-panel-size";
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

  const askToDiscard = useAskToDiscard();
  const [size, sizeChoice] = usePanelSize();
  const details = usePanel<User>({ size });
  const editor = usePanel<User, User>({
    size,
    canClose: ({ signal }): Promise<boolean> => askToDiscard(PANEL_DRAFT + editor.data?.id, signal),
  });

  // Next.js hides a page that you leave and keeps its state, so close the panels. Drafts stay.
  useEffect(() => details.closePanel, [details.closePanel]);
  useEffect(() => editor.closePanel, [editor.closePanel]);

  const [toast, showToast] = useToast();
  const watchFocus = useFocusFallback(tableRef, details.isOpen || editor.isOpen);

  async function edit(user: User): Promise<void> {
    showToast(null);
    const saved = await editor.openWith(user);
    watchFocus(saved !== undefined);
    if (saved) showToast(`Saved ${saved.name}.`);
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
      {sizeChoice}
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
        sorting={table.sorting}
        onClear={clearSelection}
      />

      <DetailsPanel panel={details} rows={table.showingItems} onEdit={edit} />
      <Panel {...editor.panelProps} {...getEditPanelProps(editor.data)} />
      {toast}
    </div>
  );
}
