import type { FormEvent, ReactNode } from "react";
import { Button } from "../parts/button";
import { Field } from "../parts/field";
import type { Edit } from "./edits";
import type { Contact, ContactValues } from "./types";

interface ContactFormProps {
  contact: Contact;
  edit: Edit | undefined;
  /** Such as "2 of 6". */
  position: string;
  onType: (change: Partial<ContactValues>) => void;
  onSave: () => void;
  /** Without its handler, a button is off. */
  onSaveAndNext?: () => void;
  onPrevious?: () => void;
  onNext?: () => void;
}

/** The buttons outlast a change of contact, so that they keep focus. The fields start over. */
export function ContactForm(props: ContactFormProps): ReactNode {
  const { contact, edit, position, onType, onSave, onSaveAndNext, onPrevious, onNext } = props;
  const { name, email } = edit?.typed ?? contact;
  const isSaving = edit?.saving !== undefined;

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    onSave();
  }

  return (
    <form noValidate onSubmit={onSubmit} className="grid grid-cols-1 gap-3">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <Button isOff={!onPrevious} onClick={onPrevious}>
          Previous
        </Button>
        <span className="text-muted-foreground tabular-nums">{position}</span>
        <Button isOff={!onNext} onClick={onNext}>
          Next
        </Button>
      </div>
      <div key={contact.id} className="grid grid-cols-1 gap-3">
        <Field
          label="Name"
          value={name}
          onChange={({ target }) => onType({ name: target.value })}
        />
        <Field
          label="Email"
          inputMode="email"
          value={email}
          onChange={({ target }) => onType({ email: target.value })}
        />
        {edit?.error && (
          <p role="alert" className="wrap-anywhere text-destructive">
            {edit.error}
          </p>
        )}
      </div>
      <div className="flex flex-wrap items-center justify-end gap-2">
        <p role="status" className="me-auto text-muted-foreground">
          {isSaving ? "Saving…" : ""}
        </p>
        <Button type="submit" isOff={isSaving}>
          Save
        </Button>
        <Button isPrimary isSingleClick isOff={isSaving || !onSaveAndNext} onClick={onSaveAndNext}>
          Save and next
        </Button>
      </div>
    </form>
  );
}
