import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { PanelResult } from "@/hooks/use-panel";
import { userQuery } from "@/lib/api/queries";
import type { User } from "@/lib/user";
import { UserDetails } from "./user-details";

interface DetailsPanelProps {
  panel: PanelResult<User>;
  rows: User[];
  onEdit: (user: User) => void;
}

/** The panel for the user that was passed to `openWith`, as that user is now. */
export function DetailsPanel({ panel, rows, onEdit }: DetailsPanelProps): ReactNode {
  const { Panel, panelProps, data: opened, closePanel } = panel;
  // A save can take the user off this page of rows. It also puts them in the query cache.
  const { data: saved } = useQuery({ ...userQuery(opened?.id ?? ""), enabled: false });
  const user = rows.find(({ id }) => id === opened?.id) ?? saved ?? opened;

  return (
    <Panel {...panelProps} title={user?.name}>
      {user && <UserDetails user={user} onEdit={onEdit} onLeave={closePanel} />}
    </Panel>
  );
}
