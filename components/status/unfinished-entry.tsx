import Link from "next/link";
import { use, useId, type MouseEvent, type ReactNode } from "react";
import { useDrafts } from "@/components/drafts/drafts-context";
import { useAskToDiscard } from "@/components/drafts/use-ask-to-discard";
import { Button, buttonClass } from "@/components/ui/button";
import { EditUserContext } from "@/components/user-form/edit-user-context";
import { PANEL_DRAFT } from "@/lib/drafts";
import type { Unfinished } from "@/lib/status";
import { StatusLine } from "./status-line";

interface UnfinishedEntryProps {
  entry: Unfinished;
  /** Called after an action that may have removed this entry. */
  onDone: () => void;
}

/** A draft, a running save or a failure, with the way back to its form and a way to drop it. */
export function UnfinishedEntry({ entry, onDone }: UnfinishedEntryProps): ReactNode {
  const { key, kind, text, hasValue, user } = entry;
  const textId = useId();
  const { forms } = useDrafts();
  const askToDiscard = useAskToDiscard();
  // There is no panel on a form's own page, where that form is always the one to go back to.
  const editUser = use(EditUserContext);
  const isFormShown = (): boolean => forms.getKeys().includes(key);

  function focusForm(event: MouseEvent): void {
    if (isFormShown()) event.preventDefault();
    forms.focus(key);
  }
  function openPanel(event: MouseEvent): void {
    if (isFormShown() || !editUser) focusForm(event);
    else void editUser(user!).then(onDone);
  }

  const actions = (
    <div className="flex gap-1">
      {kind !== "saving" && (
        <Button
          variant="ghost"
          isSingleClick
          aria-describedby={textId}
          onClick={() => askToDiscard(key).then(onDone)}
        >
          {hasValue ? "Discard changes" : "Dismiss"}
        </Button>
      )}
      {key.startsWith(PANEL_DRAFT) ? (
        <Button aria-describedby={textId} onClick={openPanel}>
          Continue editing
        </Button>
      ) : (
        <Link
          href="/settings"
          scroll={false}
          aria-describedby={textId}
          onClick={focusForm}
          className={buttonClass()}
        >
          Continue editing
        </Link>
      )}
    </div>
  );
  return (
    <StatusLine kind={kind} textId={textId} actions={actions}>
      {text}
    </StatusLine>
  );
}
