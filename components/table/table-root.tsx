// No "use client" here either: the parts are attached to this function.
import type { ReactNode } from "react";
import { Root, type TableProps } from "./parts";

/** The `<table>`, in a box that scrolls sideways so that the page never has to. */
export function TableRoot(props: TableProps): ReactNode {
  return <Root {...props} />;
}
