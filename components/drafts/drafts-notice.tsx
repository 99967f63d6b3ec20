"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import { useEffect, useId, useState, type ReactNode } from "react";
import { Button, buttonClass } from "@/components/ui/button";
import { useFocusFallback } from "@/components/ui/use-focus-fallback";
import { useEditUser, type EditUser } from "@/components/user-form/edit-user-provider";
import type { Draft } from "@/lib/drafts";
import { describeDraft, type DraftSummary } from "./describe-draft";
import { useDrafts } from "./drafts-provider";
import { useAllDrafts } from "./use-draft";

/** Lists each draft, running save and failed save whose form is not on this page, with a way back. */
export function DraftsNotice(): ReactNode {
  const drafts = useDrafts();
  const pathname = usePathname();
  const entries = [...useAllDrafts()].flatMap(([key, draft]) => {
    const summary = describeDraft(key, draft, pathname);
    return summary ? [{ key, draft, ...summary }] : [];
  });

  // An entry goes when its draft does, and takes the focused button along.
  const [notice, setNotice] = useState<HTMLElement | null>(null);
  const watchFocus = useFocusFallback(() => (entries.length > 0 ? notice : findMain()));
  useEffect(() => (notice ? shareHeight(notice) : undefined), [notice]);

  const editUser = useEditUser();
  const continueEditing: EditUser = async (user) => {
    const saved = await editUser(user);
    watchFocus();
    return saved;
  };

  if (entries.length === 0) return null;
  return (
    // The page is inert behind a panel, and then the draft is the one that is being typed.
    <section
      ref={setNotice}
      aria-label="Unsaved changes"
      data-unsaved-edits
      onFocus={watchFocus}
      className="fixed inset-x-4 bottom-3 z-30 mx-auto max-h-[40dvh] max-w-lg divide-y overflow-y-auto rounded-lg border border-primary/50 bg-background shadow-lg inert:invisible"
    >
      {entries.map(({ key, ...entry }) => (
        <Entry
          key={key}
          {...entry}
          onEdit={continueEditing}
          onDismiss={() => drafts.discard(key)}
        />
      ))}
    </section>
  );
}

interface EntryProps extends DraftSummary {
  draft: Draft;
  onEdit: EditUser;
  onDismiss: () => void;
}

function Entry({ draft, text, user, onEdit, onDismiss }: EntryProps): ReactNode {
  const textId = useId();
  const { value, failure } = draft;
  return (
    <div className="flex items-center gap-2 py-1.5 pr-1.5 pl-3">
      <div id={textId} className="min-w-0 flex-1 wrap-anywhere">
        {failure ? (
          <p key="failure" role="alert" className="text-destructive">
            {`${text} ${failure.error.message}`}
          </p>
        ) : (
          <p>{text}</p>
        )}
      </div>
      {failure && value === undefined && (
        <Button variant="ghost" isSingleClick aria-describedby={textId} onClick={onDismiss}>
          Dismiss
        </Button>
      )}
      {user ? (
        <Button aria-haspopup="dialog" aria-describedby={textId} onClick={() => onEdit(user)}>
          Continue editing
        </Button>
      ) : (
        <Link href="/settings" aria-describedby={textId} className={buttonClass()}>
          Continue editing
        </Link>
      )}
    </div>
  );
}

/** Lets the page's styles keep their last controls clear of the notice. */
function shareHeight(notice: HTMLElement): () => void {
  const observer = new ResizeObserver(() => {
    document.documentElement.style.setProperty("--notice-height", `${notice.offsetHeight}px`);
  });
  observer.observe(notice);
  return () => observer.disconnect();
}

/** Pages that were visited earlier stay in the document, hidden, and may have a `main` too. */
function findMain(): HTMLElement | undefined {
  return [...document.querySelectorAll("main")].find((main) => main.offsetWidth > 0);
}
