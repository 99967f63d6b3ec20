export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

const STEP = 8;

function overlaps(a: Box, b: Box): boolean {
  const isApartAcross = a.left >= b.left + b.width || b.left >= a.left + a.width;
  return !isApartAcross && a.top < b.top + b.height && b.top < a.top + a.height;
}

/**
 * Finds the nearest spot for a widget's label that is on the page and covers none of `taken`:
 * on its top edge if possible, then under it, then lower step by step.
 */
export function placeLabel(
  widget: Box,
  { width, height }: Pick<Box, "width" | "height">,
  taken: readonly Box[],
  pageWidth: number,
): Box {
  const lefts = [widget.left + STEP, widget.left + widget.width - width - STEP].map((left) =>
    Math.max(0, Math.min(left, pageWidth - width)),
  );
  const above = widget.top - height;
  const isSmall = widget.height < 3 * height;
  const tops = [above + STEP / 2, above, ...(isSmall ? [widget.top + widget.height] : [])];
  for (let drop = STEP; drop < 400; drop += STEP) tops.push(above + drop);

  const spots = tops.flatMap((top) => lefts.map((left) => ({ left, top, width, height })));
  const isFree = (spot: Box): boolean => spot.top >= 0 && !taken.some((box) => overlaps(spot, box));
  return spots.find(isFree) ?? spots[0]!;
}
