import { tabbable } from "tabbable";
import { getFocused } from "../../lib/hookboard/elements";
import { listen } from "../../lib/hookboard/listen";

/** Lets Tab enter the iframes in a focus trap, and loop on from them. Returns a function that stops it. */
export function includeIframes(element: HTMLElement, isActive = (): boolean => true): () => void {
  const marked: Element[] = [];
  let guards: HTMLElement[] = [];
  let stopsHearing: (() => void)[] = [];

  // `focus-trap` skips an iframe that has no `tabindex`. It gets one only now, so that the trap does
  // not start inside it, where Escape cannot be heard.
  function keydown({ key }: KeyboardEvent): void {
    if (key !== "Tab" || !isActive()) return;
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

  /** Keys in an iframe do not reach this document, so a guard stands at each end that is an iframe. */
  function addGuards(): void {
    if (guards.length > 0 || !isActive()) return;
    const iframes = [...element.querySelectorAll("iframe")];
    const stops = tabbable(element);
    guards = [createGuard(-1), createGuard(0)];
    if (!stops.some((stop) => isBefore(stop, iframes[0]!))) element.prepend(guards[0]!);
    if (!stops.some((stop) => isBefore(iframes.at(-1)!, stop))) element.append(guards[1]!);
  }
  function guardOneTab({ key }: KeyboardEvent): void {
    if (key !== "Tab") return;
    addGuards();
    setTimeout(removeGuards);
  }

  // Guards can move the layout. So where we can hear the iframes' keys, they come only for a Tab.
  function watchIframes(): void {
    const { activeElement } = element.getRootNode() as Document;
    if (activeElement?.localName !== "iframe" || !element.contains(activeElement)) return;
    const pages = [...element.querySelectorAll("iframe")].map((each) => each.contentDocument);
    if (!pages.every(canHearKeys)) return addGuards();
    stopsHearing.forEach((stop) => stop());
    stopsHearing = pages.map((page) => listen(page, { keydown: guardOneTab }, { capture: true }));
  }
  function blur({ target }: Event): void {
    if (!(target instanceof Node)) watchIframes();
  }
  function focusin(): void {
    if (!guards.includes(getFocused()!)) removeGuards();
  }

  const stopListening = listen(window, { keydown, blur, focusin }, { capture: true });
  // An iframe that goes to another page has a new document.
  const stopWatchingLoads = listen(element, { load: watchIframes }, { capture: true });
  return () => {
    stopListening();
    stopWatchingLoads();
    stopsHearing.forEach((stop) => stop());
    removeGuards();
    marked.forEach((iframe) => iframe.removeAttribute("tabindex"));
  };
}

/** A page of another origin is null. A PDF, or a page with iframes of its own, gets no keys. */
function canHearKeys(page: Document | null): page is Document {
  return page?.contentType === "text/html" && page.querySelector("iframe") === null;
}

function isBefore(first: Node, second: Node): boolean {
  return Boolean(first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING);
}
