import { createContext, use } from "react";

export const SIZES = ["small", "medium", "large"] as const;
export type Size = (typeof SIZES)[number];

export const SizeContext = createContext<{ size: Size; setSize?: (size: Size) => void }>({
  size: "medium",
});

/** The width that the user has chosen for the panels. */
export function usePanelSize(): Size {
  return use(SizeContext).size;
}
