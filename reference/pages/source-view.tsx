import type { ReactNode } from "react";
import { getSource } from "../registry/sources";
import { SourceBlock, type SourceBlockProps } from "./source-block";

/** A whole file from the repository, highlighted. */
export function SourceView(props: SourceBlockProps): ReactNode {
  return <SourceBlock {...props} lines={getSource(props.path).lines} />;
}
