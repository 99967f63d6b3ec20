import { withAncestors } from "../../lib/hookboard/elements";

const NATIVE_OVERLAY = "dialog, [popover]";

/**
 * Returns a function that lists the page behind `host`. An overlay that is portalled in later is
 * not part of it, but content that loads later is, as from a Suspense boundary under the body.
 */
export function trackPage(host: Element): () => Element[] {
  const atOpening = findNeighbors(host);
  const portalRoots = atOpening.filter((each) => each.matches("div:empty") && !each.shadowRoot);
  const shownOverlays = atOpening.filter(
    (each) => each.matches(NATIVE_OVERLAY) && getComputedStyle(each).display !== "none",
  );

  function isPage(element: Element): boolean {
    // One that opens later is drawn in the top layer, whatever its z-index.
    if (element.matches(NATIVE_OVERLAY)) return shownOverlays.includes(element);
    if (portalRoots.includes(element)) return isUnder(element, host);
    const isBefore = host.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING;
    return atOpening.includes(element) || Boolean(isBefore) || isUnder(element, host);
  }
  return () => findNeighbors(host).filter(isPage);
}

/** Everything in the body, except `host` and its ancestors. */
function findNeighbors(host: Element): Element[] {
  const path = withAncestors(host);
  return path
    .filter((element) => element !== document.body && element !== document.documentElement)
    .flatMap((element) => [...(element.parentNode?.children ?? [])])
    .filter((element) => !path.includes(element));
}

/** Whether an element is drawn under `host`: it is in the page's flow, or has a lower z-index. */
function isUnder(element: Element, host: Element): boolean {
  const { position, zIndex } = getComputedStyle(element);
  const hostZIndex = parseInt(getComputedStyle(host).zIndex);
  if (position === "fixed") return (parseInt(zIndex) || 0) < hostZIndex;
  return position !== "absolute" && (element as HTMLElement).offsetHeight > 1;
}

const LIVE_REGION = "[aria-live=polite], [aria-live=assertive]";
// Radix and React Aria mark their toasters like this, and announce toasts from elsewhere.
const LIBRARY_TOASTER = `${LIVE_REGION}, [role=region][tabindex="-1"]`;
const TOASTER = `${LIVE_REGION}, [role=region], [role=status], [role=alert]`;
// These are parts of the page even when they are live, as a chat is.
const PAGE_PART = "aside, nav, [role=complementary], [role=log]";

/** Finds the containers for toasts. They take no room in the page, or float above it. */
export function findToasters(page: Element[], host: Element): HTMLElement[] {
  function isToaster(element: HTMLElement): boolean {
    if (!element.matches(TOASTER) || element.checkVisibility?.() === false) return false;
    const takesNoRoom = element.offsetHeight <= 1;
    const isMarked = takesNoRoom || element.hasAttribute("data-react-aria-top-layer");
    if (isMarked && element.matches(LIBRARY_TOASTER)) return true;

    const { position, zIndex, pointerEvents } = getComputedStyle(element);
    if (position !== "fixed") return false;
    // At the same z-index the backdrop covers it, so there it counts only if it is announced.
    const isLevel = parseInt(zIndex) === parseInt(getComputedStyle(host).zIndex);
    if (!isUnder(element, host)) return !isLevel || element.matches(LIVE_REGION);
    // A live region that was never placed among the page's layers is there to be announced.
    const isUnplaced = zIndex === "auto" && !element.matches(PAGE_PART);
    return element.matches(LIVE_REGION) && (isUnplaced || pointerEvents === "none");
  }
  return page
    .flatMap((part) => [part, ...part.querySelectorAll(TOASTER)] as HTMLElement[])
    .filter(isToaster);
}

/** Keeps the page inert, except for its toasters. Returns a function that undoes it. */
export function makeInert(getPage: () => Element[], host: Element): () => void {
  const toasters: Element[] = findToasters(getPage(), host);
  const changed = new Set<Element>();
  // Content can arrive later, and React Aria removes `inert` when its own popover closes.
  const observer = new MutationObserver(() => getPage().forEach(cover));

  function cover(element: Element): void {
    if (toasters.includes(element)) return;
    // Nothing inside an inert element can opt out, so go around a toaster.
    const hasToaster = toasters.some((toaster) => element.contains(toaster));
    observer.observe(element, { childList: hasToaster, attributeFilter: ["inert"] });
    if (hasToaster) {
      [...element.children].forEach(cover);
    } else if (!element.hasAttribute("inert")) {
      element.setAttribute("inert", "");
      changed.add(element);
    }
  }

  for (const each of withAncestors(host)) observer.observe(each.parentNode!, { childList: true });
  getPage().forEach(cover);
  return () => {
    observer.disconnect();
    changed.forEach((element) => element.removeAttribute("inert"));
  };
}
