/** How far a label reaches over its card's edge. The rest of it is in the gap between two cards. */
const OVERLAP = 4;
/** The width under the header that the main links or the banner's label may need. */
const RESERVED_UNDER_HEADER = 480;

/** The widgets that are showing. Pages visited earlier stay in the document, hidden. */
export function findWidgets(): HTMLElement[] {
  const marked = [...document.querySelectorAll<HTMLElement>("[data-xray]")];
  return marked.filter((element) => element.offsetWidth > 0);
}

/** Lays each outline in `layer` over its widget, and its label on that widget's edge. */
export function arrange(layer: HTMLElement): void {
  for (const widget of findWidgets()) {
    const group = layer.querySelector(`[data-xray-for="${widget.dataset.xray}"]`);
    if (!group) continue;
    const [outline, label] = group.children as unknown as [HTMLElement, HTMLElement];
    // A group for the header sticks as the header does, so it is measured from there.
    const header = widget.closest("header");
    const origin = (header ?? layer).getBoundingClientRect();
    const box = widget.getBoundingClientRect();
    const left = box.left - origin.left;
    const top = box.top - origin.top;

    // Moved by `translate`, which does not count as a layout shift.
    Object.assign(outline.style, {
      translate: `${left}px ${top}px`,
      width: `${box.width}px`,
      height: `${box.height}px`,
      borderRadius: getComputedStyle(widget).borderRadius,
    });

    if (header) {
      // There is no room above the header, so this label hangs from its widget's lower right corner.
      shorten(label, origin.width - RESERVED_UNDER_HEADER);
      label.style.translate = `${left + box.width - label.offsetWidth}px ${top + box.height}px`;
    } else {
      shorten(label, box.width);
      label.style.translate = `${left}px ${top + OVERLAP - label.offsetHeight}px`;
    }
  }
}

/** Hides a label's optional parts, the highest `data-rank` first, until it fits. */
function shorten(label: HTMLElement, maxWidth: number): void {
  const parts = [...label.querySelectorAll<HTMLElement>("[data-rank]")];
  parts.sort((a, b) => Number(b.dataset.rank) - Number(a.dataset.rank));
  for (const part of parts) part.hidden = false;
  for (const part of parts) part.hidden = label.offsetWidth > maxWidth;
}
