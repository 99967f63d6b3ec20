import { withAncestors } from "../../lib/hookboard/elements";

/** All that is in the document now, but for `host` and its ancestors. */
export function findPage(host: Element): Element[] {
  return withAncestors(host)
    .filter((element) => element !== document.body && element !== document.documentElement)
    .flatMap((element) => [...element.parentNode!.children].filter((each) => each !== element))
    .filter((element) => !element.matches("div:empty") || element.shadowRoot); // awaits a portal
}

/** The homes of toasts: regions that take no room in the page, since what they show floats. */
export function findToasters(page: Element[]): HTMLElement[] {
  const selector = "[aria-live=polite], [aria-live=assertive], [role=region]";
  const isAfloat = (region: HTMLElement): boolean =>
    region.checkVisibility?.() !== false &&
    (region.offsetHeight <= 1 || getComputedStyle(region).position === "fixed");
  return page
    .flatMap((part) => [part, ...part.querySelectorAll(selector)] as HTMLElement[])
    .filter((element) => element.matches(selector) && isAfloat(element));
}

/**
 * Makes `page` inert, toasts aside. What is portalled to the body afterwards stays live, which is
 * what `showModal()` cannot offer. Returns the function that undoes it.
 */
export function makeInert(page: Element[]): () => void {
  const toasters: Element[] = findToasters(page);
  const covered: Element[] = [];
  const additions = new MutationObserver((records) =>
    records.forEach(({ target }) => [...(target as Element).children].forEach(cover)),
  );

  function cover(element: Element): void {
    if (toasters.includes(element) || element.hasAttribute("inert")) return;
    if (toasters.some((toaster) => element.contains(toaster))) {
      // `inert` has no exceptions below it, so go around the toaster.
      additions.observe(element, { childList: true });
      [...element.children].forEach(cover);
    } else {
      element.setAttribute("inert", "");
      covered.push(element);
    }
  }

  page.forEach(cover);
  return () => {
    additions.disconnect();
    covered.forEach((element) => element.removeAttribute("inert"));
  };
}
