import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useEffectEvent } from "react";
import type { DraftResult } from "@/components/drafts/use-draft";
import { useSaveUser } from "@/hooks/use-save";
import { departmentsQuery, userQuery } from "@/lib/api/queries";
import { without } from "@/lib/hookboard/without";
import type { Field, User, UserEdit } from "@/lib/user";
import {
  afterSave,
  findConflicts,
  keepOwnText,
  spellDepartment,
  withoutUnchanged,
  withText,
  type UserDraft,
} from "@/lib/user-draft";

export interface UserFormResult {
  /** The names to suggest for the department. */
  departments: string[];
  /** The fields that have a newer saved value. They are not saved until the user picks one. */
  conflicts: Field[];
  type: (field: Field, text: string) => void;
  keepOwn: (field: Field) => void;
  submit: () => void;
}

/** What a user form does with its draft. It keeps no state of its own. */
export function useUserForm(user: User, draft: DraftResult<UserDraft>): UserFormResult {
  const client = useQueryClient();
  const { mutateAsync: saveUser } = useSaveUser(user.id);
  const { data: departments } = useQuery(departmentsQuery);
  const conflicts = findConflicts(draft.value, user);

  // A field that matches its saved text is no change, unless a save is about to move that text.
  useEffect(() => {
    const hasUnchanged = withoutUnchanged(draft.value, user) !== draft.value;
    if (hasUnchanged && !draft.isSaving) draft.change((now) => withoutUnchanged(now, user));
  }, [draft, user]);

  // A draft that the user comes back to has to be compared with what is saved by now.
  const refreshUser = useEffectEvent(() => {
    if (draft.status === "unsaved") void client.invalidateQueries(userQuery(user.id));
  });
  useEffect(() => refreshUser(), []);

  async function send(edit: UserEdit): Promise<User> {
    if (!edit.department) return saveUser(edit);
    const { items } = await client.ensureQueryData(departmentsQuery);
    return saveUser({ ...edit, department: spellDepartment(edit.department, user, items) });
  }

  function submit(): void {
    const edit: UserEdit = without(draft.value?.edit ?? {}, ...conflicts);
    const getRest = (now: UserDraft | undefined, saved: User): UserDraft | undefined =>
      afterSave(now, edit, saved);
    // The form shows a failure from `draft.lastSave`.
    draft.save(() => send(edit), getRest).catch(() => {});
  }

  const names = departments?.items.map(({ name }) => name) ?? [];
  return {
    departments: names.filter(Boolean).sort(),
    conflicts,
    type: (field, text) => draft.change((now) => withText(now, user, field, text)),
    keepOwn: (field) => draft.change((now) => now && keepOwnText(now, user, field)),
    submit,
  };
}
