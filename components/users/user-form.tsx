"use client";

import { useEffect, useRef, type Dispatch, type ReactNode, type SetStateAction } from "react";
import { Button } from "@/components/ui/button";
import { Outcome } from "@/components/ui/outcome";
import { Bone, Skeleton } from "@/components/ui/skeleton";
import { TextField } from "@/components/ui/text-field";
import { useSaveUser } from "@/hooks/use-save";
import { useStableCallback } from "@/hooks/use-stable-callback";
import { useIsHydrated } from "@/lib/hookboard/browser-state";
import {
  changedFields,
  FIELD_NAMES,
  FIELDS,
  isEmpty,
  type Field,
  type User,
  type UserEdit,
} from "@/lib/user";

export interface UserFormProps {
  user: User;
  /** Only the fields that were typed in, so that a save leaves another tab's changes alone. */
  draft: UserEdit;
  setDraft: Dispatch<SetStateAction<UserEdit>>;
  /** Called with the user after a save that left nothing unsaved, and with nothing on Cancel. */
  onDone?: (saved?: User) => void;
}

const GRID = "grid grid-cols-1 gap-4 @md:grid-cols-2";
const spanOf = (field: Field): string | undefined =>
  field === "email" || field === "bio" ? "col-span-full" : undefined;

/** Edits a user. The API is the one judge of what is valid; its messages go beside the fields. */
export function UserForm({ user, draft, setDraft, onDone }: UserFormProps): ReactNode {
  const save = useSaveUser(user.id);
  // Until React takes over, typing would be dropped and Save would reload the page.
  const isHydrated = useIsHydrated();

  const formRef = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (save.error) formRef.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus();
  }, [save.error]);

  const fieldErrors = save.error?.fieldErrors ?? {};
  const hasFieldError = FIELD_NAMES.some((field) => field in fieldErrors);

  function describe(): string {
    if (save.isPending) return "Saving…";
    if (!save.isSuccess) return "";
    return isEmpty(draft) ? "Saved." : "Saved, but for what you typed since.";
  }

  function type(field: Field, text: string): void {
    // A field that is back at its saved text is no change, unless a save is about to move that.
    const keep = (edit: UserEdit): UserEdit => (save.isPending ? edit : changedFields(user, edit));
    setDraft((now) => keep({ ...now, [field]: text }));
  }

  const finish = useStableCallback((saved: User, sent: UserEdit): void => {
    // What was typed while the save was on its way stays, and keeps the form open.
    const rest = Object.entries(draft).filter(([field, text]) => text !== sent[field as Field]);
    setDraft(Object.fromEntries(rest));
    if (rest.length === 0) onDone?.(saved);
  });

  function cancel(): void {
    setDraft({});
    save.reset();
    onDone?.();
  }

  return (
    <form
      ref={formRef}
      className="@container"
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate(draft, { onSuccess: finish });
      }}
    >
      <div className={GRID}>
        {FIELD_NAMES.map((field) => (
          <TextField
            key={field}
            {...FIELDS[field]}
            name={field}
            kind={field === "bio" ? "multiline" : field === "email" ? "email" : "text"}
            value={draft[field] ?? user[field] ?? ""}
            onChange={(text) => type(field, text)}
            error={draft[field] === save.variables?.[field] ? fieldErrors[field] : undefined}
            readOnly={!isHydrated}
            className={spanOf(field)}
          />
        ))}
      </div>
      <div className="mt-5 flex flex-wrap items-center gap-2">
        <Button
          type="submit"
          variant="primary"
          disabled={!isHydrated}
          aria-disabled={save.isPending || undefined}
        >
          Save
        </Button>
        <Button
          className="mr-1"
          disabled={!isHydrated}
          aria-disabled={save.isPending || undefined}
          onClick={cancel}
        >
          Cancel
        </Button>
        <Outcome status={describe()} error={hasFieldError ? null : save.error?.message} />
      </div>
    </form>
  );
}

/** The form while its user loads. */
export function UserFormSkeleton(): ReactNode {
  return (
    <Skeleton label="Loading the form" className="@container">
      <div className={GRID}>
        {FIELD_NAMES.map((field) => (
          <div key={field} className={spanOf(field)}>
            <Bone className="mb-2.5 h-4 w-20" />
            <Bone className={field === "bio" ? "h-24" : "h-9"} />
          </div>
        ))}
      </div>
      <Bone className="mt-5 h-8 w-36" />
    </Skeleton>
  );
}
