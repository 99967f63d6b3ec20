/**
 * Whether a caller's classes set a width or a height. An inline style or a minimum would beat
 * them however the classes are merged, so a part then leaves its own out.
 */
export function setsSize(className: string | undefined, axis: "w" | "h"): boolean {
  return new RegExp(`(^|[\\s:])(${axis}|size)-`).test(className ?? "");
}
