import { Fragment, useEffect, useState, type ReactNode } from "react";

/** Starts its children over when Next.js hides the page, so no dialog is open on the way back. */
export function ResetOnLeave({ children }: { children: ReactNode }): ReactNode {
  const [visits, setVisits] = useState(0);
  useEffect(() => () => setVisits((count) => count + 1), []);
  return <Fragment key={visits}>{children}</Fragment>;
}
