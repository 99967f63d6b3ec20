import { useState, useSyncExternalStore, type ReactNode } from "react";
import { useConfirm } from "../../../hooks/use-confirm";
import { usePanelState } from "../../../hooks/use-panel-state";
import { useStableCallback } from "../../../hooks/use-stable-callback";
import { DrawerLayout } from "../parts/drawer-layout";
import { Failure } from "../parts/failure";
import { useReveal } from "../parts/use-reveal";
import { ContactForm } from "./contact-form";
import { ContactList } from "./contact-list";
import type { Edits } from "./edits";
import { useContacts, useSaveContact } from "./queries";
import type { Contact, ContactsApi } from "./types";

export function Contacts({ api, edits }: { api: ContactsApi; edits: Edits }): ReactNode {
  const { data: contacts, error, refetch } = useContacts(api);
  const saveContact = useSaveContact(api);
  const editsById = useSyncExternalStore(edits.subscribe, edits.get, edits.get);
  const [outcome, setOutcome] = useState("");
  const confirm = useConfirm();

  const panel = usePanelState<Contact>({ askOnSwitch: true, canClose });
  const { isOpen, data: opened, contentKey, openWith, dismiss } = panel;

  // Each step builds on the list as it is now. A contact that has left it has no neighbors.
  const index = contacts?.findIndex(({ id }) => id === opened?.id) ?? -1;
  const contact = isOpen ? (contacts?.[index] ?? opened) : undefined;
  const previous = index < 0 ? undefined : contacts?.[index - 1];
  const next = index < 0 ? undefined : contacts?.[index + 1];

  function canClose({ signal }: { signal: AbortSignal }): boolean | Promise<boolean> {
    if (!contact || !edits.hasUnsaved(contact.id)) return true;
    return confirm({
      title: `Discard your changes to ${contact.name}?`,
      confirmLabel: "Discard",
      cancelLabel: "Keep editing",
      signal,
    }).then((isConfirmed) => {
      if (isConfirmed) edits.discard(contact.id);
      return isConfirmed;
    });
  }

  function open(other: Contact): void {
    if (other.id !== contact?.id) void openWith(other);
  }

  // This runs when a save ends. By then the user may have moved on, or typed more.
  const goOnFrom = useStableCallback((savedKey: number): void => {
    if (savedKey === contentKey && contact && next && !edits.hasUnsaved(contact.id)) open(next);
  });

  async function save(edited: Contact, shouldGoOn: boolean): Promise<void> {
    setOutcome("");
    const saved = await edits.save(edited, saveContact);
    if (!saved) return;
    const rest = edits.hasUnsaved(saved.id) ? " What you typed since is not saved yet." : "";
    setOutcome(`Saved ${saved.name}.${rest}`);
    if (shouldGoOn) goOnFrom(contentKey);
  }

  const failedElsewhere = [...editsById.values()].filter(
    (edit) => edit.error && edit.stored.id !== contact?.id,
  );
  const failuresRef = useReveal<HTMLDivElement>(failedElsewhere.length);

  return (
    <div tabIndex={-1} className="outline-none">
      <DrawerLayout
        openId={contact?.id ?? null}
        title={contact?.name ?? ""}
        onClose={dismiss}
        content={
          contact && (
            <ContactForm
              contact={contact}
              edit={editsById.get(contact.id)}
              position={index < 0 ? "" : `${index + 1} of ${contacts?.length}`}
              onType={(change) => {
                setOutcome("");
                edits.type(contact, change);
              }}
              onSave={() => save(contact, false)}
              onSaveAndNext={next && (() => save(contact, true))}
              onPrevious={previous && (() => open(previous))}
              onNext={next && (() => open(next))}
            />
          )
        }
      >
        <div className="min-h-82">
          {error && <Failure message={error.message} onRetry={refetch} />}
          {!contacts && !error && <p className="text-muted-foreground">Loading the contacts…</p>}
          {contacts && (
            <ContactList contacts={contacts} edits={editsById} openId={contact?.id} onOpen={open} />
          )}
        </div>
      </DrawerLayout>
      {/* These name their contact, because the drawer may show another one by now. */}
      <p role="status" className="mt-3 min-h-5 wrap-anywhere text-muted-foreground">
        {outcome}
      </p>
      <div ref={failuresRef}>
        {failedElsewhere.map(({ stored, error }) => (
          <Failure
            key={stored.id}
            message={`${stored.name} was not saved. ${error}`}
            label="Review"
            onRetry={() => open(stored)}
          />
        ))}
      </div>
    </div>
  );
}
