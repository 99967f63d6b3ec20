import { useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import type { DraftResult } from "@/components/drafts/use-draft";
import { departmentsQuery } from "@/lib/api/queries";
import type { UserSubmission } from "@/lib/api/writes";
import type { SaveOutcome } from "@/lib/drafts";
import { FIELD_NAMES, type Field, type User } from "@/lib/user";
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
  /** Saves the draft. The form shows a failure from the draft, because it may outlast this form. */
  onSave: (submission: UserSubmission) => Promise<SaveOutcome>;
}

export interface UserFormResult {
  /** The names to suggest for the department. */
  departments: string[];
  /** The fields that have a newer saved value. They are not saved until the user picks one. */
  conflicts: Field[];
  /** Whether this form has saved, and still shows what it saved. */
  isSaved: boolean;
  type: (field: Field, text: string) => void;
  keepOwn: (field: Field) => void;
  submit: () => Promise<void>;
}

/** What a user form does with its draft. */
export function useUserForm({ user, draft, onSave }: UserFormOptions): UserFormResult {
  const departments = useQuery(departmentsQuery).data?.items;
  const [last, setLast] = useState<{ saved: User; fields: Field[] }>();

  // A field that matches its saved text is no change, unless a save is about to move that text.
  useEffect(() => {
    const hasUnchanged = withoutUnchanged(draft.value, user) !== draft.value;
    if (hasUnchanged && !draft.isSaving) draft.change((now) => withoutUnchanged(now, user));
  }, [draft, user]);

  function type(field: Field, text: string): void {
    setLast(undefined);
    draft.change((now) => withText(now, user, field, text));
  }

  async function submit(): Promise<void> {
    const fields = FIELD_NAMES.filter((field) => draft.value && field in draft.value.edit);
    const { saved } = await onSave({ user, departments });
    setLast(saved && { saved, fields });
  }

  const names = departments?.map(({ name }) => name) ?? [];
  return {
    departments: names.filter(Boolean).sort(),
    conflicts: findConflicts(draft.value, user),
    // Another tab may have changed or reset those fields since.
    isSaved: last?.fields.every((field) => last.saved[field] === user[field]) ?? false,
    type,
    keepOwn: (field) => draft.change((now) => now && keepOwnText(now, user, field)),
    submit,
  };
}
