import { placeLabel, type Box } from "./place-label";

const CONTROLS = "a, button, input, select, textarea, summary, label";

/** The widgets that are showing. Pages visited earlier stay in the document, hidden. */
export function findWidgets(): HTMLElement[] {
  const marked = [...document.querySelectorAll<HTMLElement>("[data-xray]")];
  return marked.filter((element) => element.offsetWidth > 0);
}

/** Lays each outline in `layer` over its widget, and its label where it blocks no control. */
export function arrange(layer: HTMLElement): void {
  const origin = layer.getBoundingClientRect();
  const measure = (element: Element): Box => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return { left: left - origin.left, top: top - origin.top, width, height };
  };
  const measureAll = (selector: string): Box[] =>
    [...document.querySelectorAll(selector)]
      .filter((element) => !layer.contains(element) && !element.closest("dialog, [role=dialog]"))
      .map(measure);
  const obstacles = {
    controls: measureAll(CONTROLS),
    headings: measureAll("h1, h2, [aria-roledescription=slide]"),
  };

  // The header's menus go last: their label has no gap of its own, and takes what is left.
  const widgets = findWidgets().sort((a, b) => b.offsetWidth - a.offsetWidth);
  for (const widget of widgets) {
    const group = layer.querySelector(`[data-xray-for="${widget.dataset.xray}"]`);
    if (!group) continue;
    const [outline, label] = group.children as unknown as [HTMLElement, HTMLElement];
    const box = measure(widget);
    const spot = placeLabel(box, measure(label), obstacles, origin.width);
    obstacles.controls.push(spot);
    // Moved by `translate`, which does not count as a layout shift.
    Object.assign(outline.style, {
      translate: `${box.left}px ${box.top}px`,
      width: `${box.width}px`,
      height: `${box.height}px`,
      borderRadius: getComputedStyle(widget).borderRadius,
    });
    label.style.translate = `${spot.left}px ${spot.top}px`;
  }
}
