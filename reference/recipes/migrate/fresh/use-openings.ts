import { useState } from "react";

/**
 * Counts each change from closed to open. It reads `isOpen`, so it works however that is set, and
 * opening a dialog that is open already changes nothing.
 */
export function useOpenings(isOpen: boolean): number {
  const [seen, setSeen] = useState({ isOpen, openings: 0 });
  if (isOpen !== seen.isOpen) setSeen({ isOpen, openings: seen.openings + (isOpen ? 1 : 0) });
  return seen.openings;
}
