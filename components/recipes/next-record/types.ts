export interface ContactValues {
  name: string;
  email: string;
}

export interface Contact extends ContactValues {
  id: string;
}

export interface ContactsApi {
  fetchContacts: (signal: AbortSignal) => Promise<Contact[]>;
  saveContact: (contact: Contact, signal: AbortSignal) => Promise<Contact>;
}
