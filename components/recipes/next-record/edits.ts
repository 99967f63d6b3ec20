import { isSameValue } from "../../../lib/hookboard/same-value";
import { guardUnload } from "../parts/guard-unload";
import { createStore, type Store } from "../parts/store";
import type { Contact, ContactValues } from "./types";

/** What the server does not have yet of one contact. */
export interface Edit {
  /** The contact as the server last had it. */
  stored: Contact;
  /** The contact as the form shows it. */
  typed: Contact;
  /** What a running save has sent. */
  saving?: Contact;
  /** Why the last save failed. */
  error?: string;
}

export interface Edits extends Omit<Store<ReadonlyMap<string, Edit>>, "set"> {
  type: (contact: Contact, change: Partial<ContactValues>) => void;
  /** Whether the form has text that is neither stored nor being saved. */
  hasUnsaved: (id: string) => boolean;
  /** Drops that text. */
  discard: (id: string) => void;
  /** Resolves with the stored contact, or with undefined if it fails or is running already. */
  save: (
    contact: Contact,
    send: (typed: Contact) => Promise<Contact>,
  ) => Promise<Contact | undefined>;
}

/** Keeps each edit under its contact's id, so that a late answer can only reach its own contact. */
export function createEdits(): Edits {
  const store = createStore<ReadonlyMap<string, Edit>>(new Map());
  guardUnload(store, (edits) => edits.size > 0);

  function find(contact: Contact): Edit {
    return store.get().get(contact.id) ?? { stored: contact, typed: contact };
  }

  function put(edit: Edit): void {
    const edits = new Map(store.get()).set(edit.stored.id, edit);
    const isSettled = !edit.saving && !edit.error && isSameValue(edit.typed, edit.stored);
    if (isSettled) edits.delete(edit.stored.id);
    store.set(edits);
  }

  return {
    get: store.get,
    subscribe: store.subscribe,

    type(contact, change) {
      const edit = find(contact);
      put({ ...edit, typed: { ...edit.typed, ...change }, error: undefined });
    },

    hasUnsaved(id) {
      const edit = store.get().get(id);
      return edit !== undefined && !isSameValue(edit.typed, edit.saving ?? edit.stored);
    },

    discard(id) {
      const edit = store.get().get(id);
      if (edit) put({ ...edit, typed: edit.saving ?? edit.stored, error: undefined });
    },

    async save(contact, send) {
      const { stored, typed: sent, saving } = find(contact);
      if (saving) return undefined;
      put({ stored, typed: sent, saving: sent });
      try {
        const saved = await send(sent);
        // What the user typed in the meantime stays, as a new edit.
        const { typed } = find(contact);
        put({ stored: saved, typed: isSameValue(typed, sent) ? saved : typed });
        return saved;
      } catch (error) {
        put({ stored, typed: find(contact).typed, error: (error as Error).message });
        return undefined;
      }
    },
  };
}
