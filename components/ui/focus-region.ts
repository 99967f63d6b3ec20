/** Moves focus to a part of the page that does not take it otherwise, so that Tab goes on from there. */
export function focusRegion(region: HTMLElement): void {
  if (!region.hasAttribute("tabindex")) {
    region.setAttribute("tabindex", "-1");
    region.addEventListener("blur", () => region.removeAttribute("tabindex"), { once: true });
  }
  region.focus({ preventScroll: true });
}
