export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Obstacles {
  /** Never covered. Labels that are already placed count too. */
  controls: Box[];
  headings: Box[];
}

const STEP = 8;

function overlaps(a: Box, b: Box): boolean {
  const isApartAcross = a.left >= b.left + b.width || b.left >= a.left + a.width;
  return !isApartAcross && a.top < b.top + b.height && b.top < a.top + a.height;
}

/**
 * Finds the nearest spot for a widget's label that is on the page and covers no obstacle:
 * on its top edge if possible, then under a narrow widget, then lower step by step.
 */
export function placeLabel(
  widget: Box,
  { width, height }: Pick<Box, "width" | "height">,
  { controls, headings }: Obstacles,
  pageWidth: number,
): Box {
  const above = widget.top - height;
  const below = widget.top + widget.height;
  const ends = [widget.left + STEP, widget.left + widget.width - width];
  const at = (top: number, lefts: number[]): Box[] =>
    lefts.map((left) => ({
      left: Math.max(0, Math.min(left, pageWidth - width)),
      top,
      width,
      height,
    }));
  // Fine steps, since a gap between two cards is only just tall enough.
  const steps = Array.from({ length: 200 }, (_, step) => step * 2);

  const spots = [
    ...at(above + STEP / 2, ends),
    ...at(above, ends),
    ...(widget.width < width ? at(below + 2, ends.toReversed()) : []),
    ...steps.flatMap((step) => at(above + step, ends)),
  ];
  const findClearOf = (boxes: readonly Box[], among: Box[]): Box | undefined =>
    among.find((spot) => spot.top >= 0 && !boxes.some((box) => overlaps(spot, box)));
  // A heading is worth a short move, and a control a long one.
  const near = spots.filter(({ top }) => top <= widget.top + 9 * height);
  return findClearOf([...controls, ...headings], near) ?? findClearOf(controls, spots) ?? spots[0]!;
}
