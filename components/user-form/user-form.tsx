"use client";

import { useEffect, useRef, type FormEvent, type ReactNode } from "react";
import { useShownForm } from "@/components/drafts/use-draft";
import { Button } from "@/components/ui/button";
import { Bone, Skeleton } from "@/components/ui/skeleton";
import { TextField } from "@/components/ui/text-field";
import { useIsHydrated } from "@/lib/hookboard/browser-state";
import { FIELD_NAMES, FIELDS, type Field } from "@/lib/user";
import { getFieldErrors, getSavedText } from "@/lib/user-draft";
import { NewerValue } from "./newer-value";
import { useUserForm, type UserFormOptions } from "./use-user-form";

export interface UserFormProps extends UserFormOptions {
  onCancel: () => void;
}

const GRID = "grid grid-cols-1 gap-4 @md:grid-cols-2";
const KINDS: Partial<Record<Field, "email" | "multiline">> = { email: "email", bio: "multiline" };
const spanOf = (field: Field): string | undefined =>
  field === "email" || field === "bio" ? "col-span-full" : undefined;

/** Edits a user. The API is the one judge of what is valid; its messages go beside the fields. */
export function UserForm({ onCancel, ...options }: UserFormProps): ReactNode {
  const { user, draft } = options;
  const { departments, conflicts, type, keepOwn, submit } = useUserForm(options);
  const error = draft.failure?.error;
  const fieldErrors = getFieldErrors(draft);
  // Until React takes over, typing would be dropped and Save would reload the page.
  const isHydrated = useIsHydrated();

  const formRef = useRef<HTMLFormElement>(null);
  useShownForm(draft.key, formRef);
  useEffect(() => {
    if (error) formRef.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus();
  }, [error]);

  // Text that is typed during a save can be saved at once, and is sent after it.
  const isAllSent = draft.saving !== undefined && draft.saving.sent === draft.value;

  function describe(): string {
    if (!isHydrated) return "Loading the form…";
    if (draft.saving) return "Saving…";
    if (conflicts.length > 0) {
      const labels = conflicts.map((field) => FIELDS[field].label).join(", ");
      return `You have unsaved changes. Choose which value to keep for: ${labels}.`;
    }
    return draft.value ? "You have unsaved changes." : "";
  }

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    submit();
  }

  return (
    <form ref={formRef} className="@container" onSubmit={onSubmit}>
      <div className={GRID}>
        {FIELD_NAMES.map((field) => (
          <div key={field} className={spanOf(field)}>
            <TextField
              {...FIELDS[field]}
              name={field}
              kind={KINDS[field]}
              value={draft.value?.edit[field] ?? getSavedText(user, field)}
              onChange={(text) => type(field, text)}
              error={fieldErrors[field]}
              suggestions={field === "department" ? departments : undefined}
              disabled={!isHydrated}
            />
            {conflicts.includes(field) && (
              <NewerValue
                name={field}
                label={FIELDS[field].label}
                text={getSavedText(user, field)}
                onUse={() => type(field, getSavedText(user, field))}
                onKeepOwn={() => keepOwn(field)}
              />
            )}
          </div>
        ))}
      </div>
      <div className="mt-5 flex flex-wrap items-center gap-2">
        <Button
          type="submit"
          variant="primary"
          disabled={!isHydrated}
          aria-disabled={isAllSent || undefined}
        >
          Save
        </Button>
        <Button
          className="mr-1"
          disabled={!isHydrated}
          aria-disabled={draft.status === "saving" || undefined}
          onClick={onCancel}
        >
          Cancel
        </Button>
        <p role="status" className="min-w-0 wrap-anywhere text-muted-foreground">
          {describe()}
        </p>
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
