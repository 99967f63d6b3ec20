import { MutationObserver, type MutationOptions, type QueryClient } from "@tanstack/react-query";
import type { Drafts, SaveOutcome } from "../drafts";
import { without } from "../hookboard/without";
import type { User, UserEdit } from "../user";
import { afterSave, findConflicts, spellDepartment, type UserDraft } from "../user-draft";
import { publishChange } from "./changes";
import { api, userPath, type ApiError } from "./client";
import { userQuery } from "./queries";
import type { Department } from "./types";

/** The options for a write that answers with a user, who is then shown wherever they appear. */
export function userMutation<Input>(
  client: QueryClient,
  userId: string,
  write: (input: Input) => Promise<User>,
): MutationOptions<User, ApiError, Input> {
  return {
    mutationFn: write,
    networkMode: "always",
    // One at a time, so that a slow answer to one write cannot undo the next on screen.
    scope: { id: "user" },
    onSuccess: (user) => publishChange(client, { user }),
    onError(error) {
      if (error.mayHaveWorked) void readAgain(client, userId);
    },
  };
}

/** Finds out what the server has after a write whose answer was lost, and shows that everywhere. */
async function readAgain(client: QueryClient, userId: string): Promise<void> {
  // In turn with the writes, so that this answer cannot undo a newer one on screen.
  const read = new MutationObserver(
    client,
    userMutation<void>(client, userId, () => api<User>(userPath(userId))),
  );
  // If this fails too, the next save or a new connection reads the user.
  await read
    .mutate()
    .catch(() => client.invalidateQueries({ ...userQuery(userId), refetchType: "none" }));
}

/** The request that saves changed fields of a user. */
export function patchUser(id: string, edit: UserEdit): Promise<User> {
  return api<User>(userPath(id), "PATCH", edit);
}

/** What a user form is showing when it is submitted. */
export interface UserSubmission {
  user: User;
  /** Undefined while they load. */
  departments: Department[] | undefined;
}

/** Saves a user form's draft, except for the fields that have a newer saved value. */
export function saveUserDraft(
  client: QueryClient,
  drafts: Drafts,
  key: string,
  { user, departments }: UserSubmission,
): Promise<SaveOutcome> {
  const typed = drafts.get<UserDraft>(key)?.value;
  const edit: UserEdit = without(typed?.edit ?? {}, ...findConflicts(typed, user));

  async function write(): Promise<User> {
    if (!edit.department) return patchUser(user.id, edit);
    const known = departments ?? (await api<{ items: Department[] }>("/departments")).items;
    const department = spellDepartment(edit.department, user, known);
    return patchUser(user.id, { ...edit, department });
  }

  // Not `useMutation`: the form that started this save may be gone before it ends.
  const mutation = new MutationObserver(client, userMutation<void>(client, user.id, write));
  return drafts.save<UserDraft>(key, {
    user,
    send: () => mutation.mutate(),
    getRest: (now, saved) => afterSave(now, edit, saved),
  });
}
