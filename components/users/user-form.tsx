"use client";

import { useEffect, useRef, type Dispatch, type ReactNode, type SetStateAction } from "react";
import { Button } from "@/components/ui/button";
import { Outcome } from "@/components/ui/outcome";
import { Bone, Skeleton } from "@/components/ui/skeleton";
import { TextField } from "@/components/ui/text-field";
import { useSaveUser } from "@/hooks/use-save";
import { useIsHydrated } from "@/lib/hookboard/browser-state";
import { FIELD_NAMES, FIELDS, type Field, type User, type UserEdit } from "@/lib/user";

export interface UserFormProps {
  user: User;
  /** Only the fields that were typed in, so that a save leaves another tab's changes alone. */
  draft: UserEdit;
  setDraft: Dispatch<SetStateAction<UserEdit>>;
  /** Called after a save, and on Cancel. */
  onDone?: () => void;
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
  const isSaved = save.isSuccess && Object.keys(draft).length === 0;

  function submit(): void {
    save.mutate(draft, {
      onSuccess() {
        // What was typed while the save was on its way stays.
        setDraft((now) =>
          Object.fromEntries(
            Object.entries(now).filter(([field, text]) => text !== draft[field as Field]),
          ),
        );
        onDone?.();
      },
    });
  }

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
        submit();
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
            onChange={(text) => setDraft((now) => ({ ...now, [field]: text }))}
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
        <Button className="mr-1" disabled={!isHydrated} onClick={cancel}>
          Cancel
        </Button>
        <Outcome
          status={save.isPending ? "Saving…" : isSaved && "Saved."}
          error={hasFieldError ? null : save.error?.message}
        />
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
