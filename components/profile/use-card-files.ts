import { useEffect, type RefObject } from "react";
import { listen } from "@/lib/hookboard/listen";

const TAKES_TEXT = "textarea, input:not([type=radio], [type=checkbox], [type=file])";

/**
 * Widens what a card's file input takes: a drop anywhere on the card, and an image that is pasted
 * while the user is not typing.
 */
export function useCardFiles(formRef: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const card = formRef.current!.closest("section")!;
    const input = card.querySelector("input")!;

    function take(event: Event, files: FileList | undefined): void {
      // The input has taken what was aimed at it.
      if (event.defaultPrevented || !files?.length) return;
      event.preventDefault();
      input.files = files;
      input.dispatchEvent(new Event("change", { bubbles: true }));
      card.scrollIntoView({ block: "nearest" });
    }
    const isOnCard = ({ target }: Event): boolean => card.contains(target as Node);

    // On the window, so that the input's own handlers come first.
    return listen(window, {
      dragover: (event) => isOnCard(event) && event.preventDefault(),
      drop: (event) => isOnCard(event) && take(event, event.dataTransfer?.files),
      paste(event) {
        const files = event.clipboardData?.files;
        const isBusy = document.activeElement?.matches(TAKES_TEXT) || card.closest("[inert]");
        if (!isBusy && files?.[0]?.type.startsWith("image/")) take(event, files);
      },
    });
  }, [formRef]);
}
