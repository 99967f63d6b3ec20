import { useEffect, useSyncExternalStore, type RefObject } from "react";
import { toStatus, type Draft, type DraftStatus } from "@/lib/drafts";
import { useDrafts } from "./drafts-context";

export interface DraftResult<Value> extends Draft<Value> {
  key: string;
  status: DraftStatus;
  /** Changes the unsaved work. Return undefined when none is left. */
  change: (getNext: (value?: Value) => Value | undefined) => void;
}

/** One piece of unsaved work. It outlasts the page that started it. */
export function useDraft<Value>(key: string): DraftResult<Value> {
  const drafts = useDrafts();
  const read = (): Draft<Value> | undefined => drafts.get<Value>(key);
  const draft = useSyncExternalStore(drafts.subscribe, read, () => undefined);
  return {
    ...draft,
    key,
    status: toStatus(draft),
    change: (getNext) => drafts.change(key, getNext),
  };
}

/** Tells the status area that a draft's form is on screen. "Continue editing" then focuses it. */
export function useShownForm(key: string, formRef: RefObject<HTMLElement | null>): void {
  const { forms } = useDrafts();
  useEffect(() => {
    const form = formRef.current!;
    return forms.add(key, () => {
      const field = form.querySelector("[aria-invalid=true]") ?? form.querySelector("input");
      (field as HTMLElement).focus();
    });
  }, [forms, key, formRef]);
}
