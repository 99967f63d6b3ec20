import { tabbable } from "tabbable";
import { getFocused } from "../../lib/hookboard/elements";
import { listen } from "../../lib/hookboard/listen";

/** Lets Tab enter the iframes in a focus trap, and loop on from them. Returns a function that stops it. */
export function includeIframes(element: HTMLElement): () => void {
  const marked: Element[] = [];
  let guards: HTMLElement[] = [];

  // `focus-trap` skips an iframe that has no `tabindex`. It gets one only now, so that the trap does
  // not start inside it, where Escape cannot be heard.
  function keydown({ key }: KeyboardEvent): void {
    if (key !== "Tab") return;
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

  // Keys in an iframe do not reach this document. So while focus is in one, a guard stands at each
  // end of the trap.
  function blur({ target }: Event): void {
    const { activeElement } = element.getRootNode() as Document;
    const isInIframe = activeElement?.localName === "iframe" && element.contains(activeElement);
    if (target instanceof Node || !isInIframe || guards.length > 0) return;
    guards = [createGuard(-1), createGuard(0)];
    element.prepend(guards[0]!);
    element.append(guards[1]!);
  }
  function focusin(): void {
    if (!guards.includes(getFocused()!)) removeGuards();
  }

  const stopListening = listen(window, { keydown, blur, focusin }, { capture: true });
  return () => {
    stopListening();
    removeGuards();
    marked.forEach((iframe) => iframe.removeAttribute("tabindex"));
  };
}
