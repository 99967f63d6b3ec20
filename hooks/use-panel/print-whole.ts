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
  return addStyles(RULES);
}
