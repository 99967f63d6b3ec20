import { useQuery } from "@tanstack/react-query";
import { useEffect, useRef, type ReactNode, type RefObject } from "react";
import { useToast } from "@/components/ui/use-toast";
import { Panel } from "@/hooks/use-panel";
import { userQuery } from "@/lib/queries";
import type { User } from "@/lib/user";
import { useDiscardQuestion } from "./use-discard-question";
import { usePanelSize } from "./use-panel-size";
import { UserDetails } from "./user-details";

interface UserPanels {
  showDetails: (user: User) => void;
  edit: (user: User) => void;
  /** The radio buttons for the panels' width. */
  sizeChoice: ReactNode;
  panels: ReactNode;
}

/** The details panel and the edit panel, for whichever of `rows` opened them. */
export function useUserPanels(rows: User[], tableRef: RefObject<HTMLElement | null>): UserPanels {
  const [size, sizeChoice] = usePanelSize();
  const details = Panel.usePanel<User>({ size });
  const editor = Panel.usePanel<User, User>({ size, canClose: useDiscardQuestion() });
  const [toast, showToast] = useToast();

  // The details follow a save, also one that takes the user off this page.
  const { data: cached } = useQuery({ ...userQuery(details.data?.id ?? ""), enabled: false });
  const user = rows.find(({ id }) => id === details.data?.id) ?? cached ?? details.data;

  // Such a save takes the focused button along, before or after its panel has closed.
  const hasSaved = useRef(false);
  useEffect(() => {
    const isLost = document.activeElement === document.body;
    if (!hasSaved.current || !isLost || details.isOpen || editor.isOpen) return;
    hasSaved.current = false;
    tableRef.current?.focus({ preventScroll: true });
  }, [rows, toast, details.isOpen, editor.isOpen, tableRef]);

  async function edit(row: User): Promise<void> {
    showToast(null);
    const saved = await editor.openWith(row);
    hasSaved.current = saved !== undefined;
    if (saved) showToast(`Saved ${saved.name}.`);
  }

  return {
    showDetails: details.openWith,
    edit,
    sizeChoice,
    panels: (
      <>
        <Panel {...details.panelProps} title={user?.name}>
          {user && <UserDetails user={user} onEdit={edit} onLeave={details.closePanel} />}
        </Panel>
        <Panel
          {...editor.panelProps}
          title={`Edit ${editor.data?.name}`}
          url={`/embed/users/${editor.data?.id}`}
        />
        {toast}
      </>
    ),
  };
}
