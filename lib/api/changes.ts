import type { QueryClient } from "@tanstack/react-query";
import type { DemoSettings, UserPage } from "./types";
import {
  demoQuery,
  departmentsQuery,
  directoryVersionQuery,
  savedUsersQuery,
  userQuery,
  USERS_VIEWS,
  usersQuery,
} from "./queries";
import type { User } from "../user";

/** What a successful write answered. */
export type Change = { user: User } | { demo: DemoSettings; isReset?: boolean };

let channel: BroadcastChannel | undefined;
const getChannel = (): BroadcastChannel => (channel ??= new BroadcastChannel("hookboard:changes"));

/** Applies a change here, and tells this visitor's other tabs and frames, which have own caches. */
export function publishChange(client: QueryClient, change: Change): Promise<void> {
  getChannel().postMessage(change);
  return applyChange(client, change);
}

/** Applies the changes that other tabs and frames publish. Returns the function that stops it. */
export function followChanges(client: QueryClient): () => void {
  const onMessage = ({ data }: MessageEvent<Change>): void => void applyChange(client, data);
  getChannel().addEventListener("message", onMessage);
  return () => getChannel().removeEventListener("message", onMessage);
}

async function applyChange(client: QueryClient, change: Change): Promise<void> {
  if ("user" in change) return storeUser(client, change.user);
  const before = client.getQueryData(demoQuery.queryKey);
  const isResized = before?.size !== change.demo.size;
  if (isResized || change.isReset) {
    client.setQueryData(directoryVersionQuery.queryKey, (version = 0) => version + 1);
  }
  if (change.isReset) client.setQueryData(savedUsersQuery.queryKey, {});
  client.setQueryData(demoQuery.queryKey, change.demo);
  // "Saves fail" changes nothing that is read, so the forms stay as they are.
  if (!isResized && !change.isReset && before?.network === change.demo.network) return;
  // Reset, not invalidated: old data would stay on screen and hide the loading and error states.
  void client.resetQueries({ predicate: ({ queryKey }) => queryKey[0] !== demoQuery.queryKey[0] });
}

/** Writes a saved user into the caches, so that the directory is not downloaded again. */
async function storeUser(client: QueryClient, user: User): Promise<void> {
  const profile = userQuery(user.id);
  // A request in flight began before the save, and would write the old user back.
  const affected = [profile, usersQuery, USERS_VIEWS, departmentsQuery];
  await Promise.all(affected.map(({ queryKey }) => client.cancelQueries({ queryKey })));
  client.setQueryData(profile.queryKey, user);
  client.setQueryData(savedUsersQuery.queryKey, (saved) => ({ ...saved, [user.id]: user }));

  function patch(page: UserPage): UserPage {
    const index = page.items.findIndex(({ id }) => id === user.id);
    return index < 0 ? page : { ...page, items: page.items.with(index, user) };
  }
  const directory = client.setQueryData(
    usersQuery.queryKey,
    (data) => data && { ...data, pages: data.pages.map(patch) },
  );
  // With nothing to patch, it was the first chunk that was cancelled: ask for it again.
  if (!directory) void client.invalidateQueries(usersQuery);

  // A view shows the change at once, and then asks the server where the row now belongs.
  client.setQueriesData<UserPage>(USERS_VIEWS, (page) => page && patch(page));
  void client.invalidateQueries(USERS_VIEWS);
  void client.invalidateQueries(departmentsQuery);
}
