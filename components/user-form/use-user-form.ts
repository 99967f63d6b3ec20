import { useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import type { DraftResult } from "@/components/drafts/use-draft";
import { departmentsQuery } from "@/lib/api/queries";
import type { UserSubmission } from "@/lib/api/writes";
import type { Field, User } from "@/lib/user";
import {
  findConflicts,
  keepOwnText,
  withoutUnchanged,
  withText,
  type UserDraft,
} from "@/lib/user-draft";

export interface UserFormOptions {
  user: User;
  draft: DraftResult<UserDraft>;
  /** Saves the draft. The status area tells how that ends, because it may outlast this form. */
  onSave: (submission: UserSubmission) => void;
}

export interface UserFormResult {
  /** The names to suggest for the department. */
  departments: string[];
  /** The fields that have a newer saved value. They are not saved until the user picks one. */
  conflicts: Field[];
  type: (field: Field, text: string) => void;
  keepOwn: (field: Field) => void;
  submit: () => void;
}

/** What a user form does with its draft. */
export function useUserForm({ user, draft, onSave }: UserFormOptions): UserFormResult {
  const departments = useQuery(departmentsQuery).data?.items;

  // A field that matches its saved text is no change, unless a save is about to move that text.
  useEffect(() => {
    const hasUnchanged = withoutUnchanged(draft.value, user) !== draft.value;
    if (hasUnchanged && !draft.saving) draft.change((now) => withoutUnchanged(now, user));
  }, [draft, user]);

  const names = departments?.map(({ name }) => name) ?? [];
  return {
    departments: names.filter(Boolean).sort(),
    conflicts: findConflicts(draft.value, user),
    type: (field, text) => draft.change((now) => withText(now, user, field, text)),
    keepOwn: (field) => draft.change((now) => now && keepOwnText(now, user, field)),
    submit: () => onSave({ user, departments }),
  };
}
