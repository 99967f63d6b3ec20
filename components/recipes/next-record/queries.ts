import { useQuery, useQueryClient, type UseQueryResult } from "@tanstack/react-query";
import { FAIL_AT_ONCE, withDeadline } from "../parts/request";
import type { Contact, ContactsApi } from "./types";

const queryKey = ["next-record/contacts"];

export function useContacts(api: ContactsApi): UseQueryResult<Contact[]> {
  return useQuery({
    ...FAIL_AT_ONCE,
    queryKey,
    queryFn: (query) => withDeadline((signal) => api.fetchContacts(signal), query.signal),
  });
}

/** Returns a function that saves a contact, and puts the answer in the list. */
export function useSaveContact(api: ContactsApi): (contact: Contact) => Promise<Contact> {
  const client = useQueryClient();
  return async (contact) => {
    const saved = await withDeadline((signal) => api.saveContact(contact, signal));
    // A list that is on its way may have been read before this save, so it starts again.
    const wasLoading = client.isFetching({ queryKey }) > 0;
    await client.cancelQueries({ queryKey });
    client.setQueryData<Contact[]>(queryKey, (contacts) =>
      contacts?.map((each) => (each.id === saved.id ? saved : each)),
    );
    if (wasLoading) void client.invalidateQueries({ queryKey });
    return saved;
  };
}
