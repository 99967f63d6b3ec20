import { addStyles } from "../modal-layer/lock-scroll";

// The panel on top, unless it has `print:` classes of your own.
const PANEL = '[data-slot=panel][open]:not([inert] *, [class*="print:"])';
const CONTENT = "[data-slot=panel-content]";

// A fixed box is cut off after one page, so the content and all that holds it join the flow.
const RULES = `@media print {
  :has(${PANEL} ${CONTENT}) > :is([inert], [data-slot=modal-backdrop]) { display: none !important }
  :has(${PANEL} ${CONTENT}), ${PANEL}:has(${CONTENT}), ${PANEL} :is(${CONTENT}, :has(> ${CONTENT})) {
    position: static !important; overflow: visible !important;
    width: auto !important; height: auto !important; max-height: none !important;
    border: none !important; box-shadow: none !important;
  }
}`;

/** Makes a print have all of an open panel's content, and not the page behind. Returns the undo. */
export function printWhole(): () => void {
  let removeRules = addStyles(RULES);
  // If the app's print styles hide the panel, it means to print the page, which our rules would hide.
  function change({ matches: isPrinting }: MediaQueryListEvent): void {
    removeRules();
    if (!isPrinting || isContentDisplayed()) removeRules = addStyles(RULES);
  }
  // jsdom has no matchMedia.
  const print = globalThis.matchMedia?.("print");
  print?.addEventListener?.("change", change);
  return () => {
    print?.removeEventListener?.("change", change);
    removeRules();
  };
}

/** A part counts too, because `visibility` can show one element inside a hidden one. */
function isContentDisplayed(): boolean {
  const parts = document.querySelectorAll(`${PANEL} :is(${CONTENT}, ${CONTENT} *)`);
  return [...parts].some(
    (part) => part.getClientRects().length > 0 && getComputedStyle(part).visibility === "visible",
  );
}
