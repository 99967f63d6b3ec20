import { tabbable } from "tabbable";
import { getFocused } from "../../lib/hookboard/elements";
import { listen } from "../../lib/hookboard/listen";

/** Lets Tab enter the iframes in a focus trap, and loop on from them. Returns a function that stops it. */
export function includeIframes(element: HTMLElement, isActive = (): boolean => true): () => void {
  const marked: Element[] = [];
  let guards: HTMLElement[] = [];
  let isTabbing = false;
  let stopHearingIframe: (() => void) | undefined;

  // `focus-trap` skips an iframe that has no `tabindex`. It gets one only now, so that the trap does
  // not start inside it, where Escape cannot be heard.
  function keydown({ key }: KeyboardEvent): void {
    isTabbing = key === "Tab" && isActive();
    if (!isTabbing) return;
    for (const iframe of element.querySelectorAll("iframe:not([tabindex])")) {
      iframe.setAttribute("tabindex", "0");
      marked.push(iframe);
    }
  }

  function removeGuards(): void {
    guards.forEach((guard) => guard.remove());
    guards = [];
  }

  /** An unseen tab stop that passes focus on to the tab stop at `index`. */
  function createGuard(index: number): HTMLElement {
    const guard = document.createElement("span");
    guard.tabIndex = 0;
    guard.style.position = "fixed";
    guard.onfocus = () => {
      const stops = tabbable(element, { getShadowRoot: true });
      const others = stops.filter((stop) => !guards.includes(stop as HTMLElement));
      (others.at(index) ?? element).focus();
    };
    return guard;
  }

  function addGuards(): void {
    if (guards.length > 0 || !isActive()) return;
    guards = [createGuard(-1), createGuard(0)];
    element.prepend(guards[0]!);
    element.append(guards[1]!);
  }

  // Keys in an iframe do not reach this document, so a guard has to stand at each end of the trap.
  // Guards can move the layout. So they come only for a Tab in an iframe that we can listen to, and
  // for a Tab into one that we cannot.
  function blur({ target }: Event): void {
    const { activeElement } = element.getRootNode() as Document;
    const isInIframe = activeElement?.localName === "iframe" && element.contains(activeElement);
    if (target instanceof Node || !isInIframe) return;
    const { contentDocument } = activeElement as HTMLIFrameElement;
    stopHearingIframe?.();
    if (contentDocument) {
      stopHearingIframe = listen(contentDocument, { keydown: guardOneTab }, { capture: true });
    } else if (isTabbing) {
      addGuards();
    }
    isTabbing = false;
  }
  function guardOneTab({ key }: KeyboardEvent): void {
    if (key !== "Tab") return;
    addGuards();
    setTimeout(removeGuards);
  }
  // A key that is released here has not taken focus into an iframe.
  function keyup(): void {
    isTabbing = false;
  }
  function focusin(): void {
    if (!guards.includes(getFocused()!)) removeGuards();
  }

  const stopListening = listen(window, { keydown, keyup, blur, focusin }, { capture: true });
  return () => {
    stopListening();
    stopHearingIframe?.();
    removeGuards();
    marked.forEach((iframe) => iframe.removeAttribute("tabindex"));
  };
}
