"use client";

import { useMemo, useState, type ReactNode } from "react";
import { SizeContext, type Size } from "./panel-size-context";

/** Holds one width for the details panel, which is in a page, and the edit panel, which is not. */
export function PanelSizeProvider({ children }: { children: ReactNode }): ReactNode {
  const [size, setSize] = useState<Size>("medium");
  const value = useMemo(() => ({ size, setSize }), [size]);
  return <SizeContext value={value}>{children}</SizeContext>;
}
