import { pause } from "../parts/pause";
import type { Contact, ContactsApi } from "./types";

/**
 * The backend. Replace this stand-in, which keeps its contacts in the tab's memory.
 *
 * - `fetchContacts` must return them in an order that a save does not change, such as by id.
 *   Otherwise Next skips a contact, or comes back to one.
 * - `saveContact` must validate, and return the contact as it is stored. Saving the same values
 *   twice has to be safe, because the user tries again when an answer is lost. It gets the whole
 *   contact, so add a version field if two people can edit at once.
 * - The user sees the message of any error that you throw. Pass `signal` on to `fetch`.
 */
export const api: ContactsApi = {
  async fetchContacts() {
    await pause();
    return contacts;
  },

  async saveContact({ id, name, email }) {
    await pause();
    const saved = { id, name: name.trim(), email: email.trim() };
    if (!saved.name) throw new Error("The name must not be empty.");
    if (!/^\S+@\S+$/.test(saved.email)) throw new Error("The email must look like a@example.com.");
    contacts = contacts.map((each) => (each.id === id ? saved : each));
    return saved;
  },
};

const NAMES = ["Ana Silva", "Bo Chen", "Chidi Okafor", "Dana Levi", "Emil Novak", "Farah Aziz"];

let contacts: Contact[] = NAMES.map((name, index) => ({
  id: String(index + 1),
  name,
  email: `${name.toLowerCase().replace(" ", ".")}@example.com`,
}));
