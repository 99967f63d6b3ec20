"use client";

import { useEffect, useRef, type FormEvent, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Outcome } from "@/components/ui/outcome";
import { Bone, Skeleton } from "@/components/ui/skeleton";
import { TextField } from "@/components/ui/text-field";
import { useIsHydrated } from "@/lib/hookboard/browser-state";
import { FIELD_NAMES, FIELDS, type Field } from "@/lib/user";
import { getSavedText } from "@/lib/user-draft";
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
  const { departments, conflicts, isSaved, type, keepOwn, submit } = useUserForm(options);
  const { sent, error } = draft.failure ?? {};
  // Until React takes over, typing would be dropped and Save would reload the page.
  const isHydrated = useIsHydrated();

  const formRef = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (error) formRef.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus();
  }, [error]);

  /** The API's message about a field, until the user changes that field. */
  function getError(field: Field): string | undefined {
    const isAsSent = draft.value?.edit[field] === sent?.edit[field];
    return isAsSent ? error?.fieldErrors[field] : undefined;
  }
  const hasFieldError = FIELD_NAMES.some((field) => error?.fieldErrors[field]);

  function describe(): string {
    if (draft.isSaving) return "Saving…";
    if (conflicts.length > 0) {
      const labels = conflicts.map((field) => FIELDS[field].label).join(", ");
      return `You have unsaved changes. Choose which value to keep for: ${labels}.`;
    }
    if (draft.value) return "You have unsaved changes.";
    return isSaved ? "Saved." : "";
  }

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    void submit();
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
              error={getError(field)}
              suggestions={field === "department" ? departments : undefined}
              readOnly={!isHydrated}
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
          aria-disabled={draft.isSaving || undefined}
        >
          Save
        </Button>
        <Button
          className="mr-1"
          disabled={!isHydrated}
          aria-disabled={draft.isSaving || undefined}
          onClick={onCancel}
        >
          Cancel
        </Button>
        <Outcome status={describe()} error={hasFieldError ? null : error?.message} />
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
