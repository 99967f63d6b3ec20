import { useMemo, useState, type ReactNode } from "react";
import { Panel } from "@/hooks/use-panel";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { capitalize } from "@/lib/capitalize";
import type { User } from "@/lib/user";
import { UserDetails } from "./user-details";

const SIZES = ["small", "medium", "large"] as const;

interface UserPanels {
  showDetails: (user: User) => void;
  edit: (user: User) => void;
  /** The radio buttons for the panels' width. */
  sizeChoice: ReactNode;
  panels: ReactNode;
}

/** The details panel and the edit panel, for whichever row opened them. */
export function useUserPanels(users: User[]): UserPanels {
  const {
    RadioButtons,
    props,
    selectedOption: size,
  } = useRadioButtons({
    label: "Panel size",
    options: SIZES.map((value) => ({ value, label: capitalize(value) })),
    defaultOption: "medium",
  });
  const details = Panel.usePanel({ size });
  const editor = Panel.usePanel({ size });

  // The user as they were when the panel opened. It keeps the panel filled while the list reloads.
  const [opened, setOpened] = useState<User | null>(null);
  const user = useMemo(
    () => opened && (users.find(({ id }) => id === opened.id) ?? opened),
    [users, opened],
  );

  const open = (openPanel: () => void) => (row: User) => {
    setOpened(row);
    openPanel();
  };
  const edit = open(editor.openPanel);

  // The frame is gone before it could announce its own save. An open panel hides all outside it.
  const isSaved = !editor.isOpen && JSON.stringify(user) !== JSON.stringify(opened);
  const announce = (isHeard: boolean): ReactNode => (
    <p role="status" className="sr-only">
      {isHeard && isSaved && `Saved ${user?.name}.`}
    </p>
  );

  return {
    showDetails: open(details.openPanel),
    edit,
    sizeChoice: (
      <RadioButtons
        {...props}
        className="flex shrink-0 items-center gap-2 [&_legend]:float-left [&_legend]:mb-0 [&_legend]:font-normal [&_legend]:text-muted-foreground @max-xs:[&_legend]:sr-only"
      />
    ),
    panels: (
      <>
        {announce(!details.isOpen)}
        <Panel {...details.panelProps} title={user?.name}>
          {user && <UserDetails user={user} onEdit={edit} onLeave={details.closePanel} />}
          {announce(true)}
        </Panel>
        <Panel
          {...editor.panelProps}
          title={`Edit ${opened?.name}`}
          url={`/embed/users/${opened?.id}`}
        />
      </>
    ),
  };
}
