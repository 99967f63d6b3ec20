import type { ReactNode } from "react";
import { Badge } from "../parts/badge";
import type { Edit } from "./edits";
import type { Contact } from "./types";

interface ContactListProps {
  contacts: Contact[];
  edits: ReadonlyMap<string, Edit>;
  openId: string | undefined;
  onOpen: (contact: Contact) => void;
}

export function ContactList({ contacts, edits, openId, onOpen }: ContactListProps): ReactNode {
  if (contacts.length === 0) return <p className="text-muted-foreground">There are no contacts.</p>;
  return (
    <ul aria-label="Contacts" className="grid max-h-96 grid-cols-1 gap-0.5 overflow-y-auto">
      {contacts.map((contact) => (
        <li key={contact.id}>
          <button
            type="button"
            data-opens={contact.id}
            aria-current={contact.id === openId}
            onClick={() => onOpen(contact)}
            className="flex w-full cursor-pointer items-center justify-between gap-2 rounded-md px-3 py-2 text-start -outline-offset-2 outline-ring hover:bg-muted/50 focus-visible:outline-2 aria-[current=true]:bg-muted"
          >
            <span className="grid min-w-0 *:truncate">
              <span className="font-medium">{contact.name}</span>{" "}
              <span className="text-xs text-foreground/70">{contact.email}</span>
            </span>{" "}
            <EditBadge edit={edits.get(contact.id)} />
          </button>
        </li>
      ))}
    </ul>
  );
}

function EditBadge({ edit }: { edit: Edit | undefined }): ReactNode {
  if (!edit) return null;
  if (edit.saving) return <Badge>Saving…</Badge>;
  return edit.error ? <Badge tone="error">Not saved</Badge> : <Badge>Edited</Badge>;
}
