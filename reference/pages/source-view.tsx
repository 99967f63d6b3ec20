import type { ReactNode } from "react";
import type { LineRange } from "../patterns/types";
import { getSource } from "../registry/sources";
import { FileTabs } from "./file-tabs";
import { markLines } from "./key-lines";
import { SourceBlock, type SourceBlockProps } from "./source-block";

/** A whole file from the repository, highlighted. */
export function SourceView({
  marks = [],
  ...props
}: SourceBlockProps & { marks?: LineRange[] }): ReactNode {
  return <SourceBlock {...props} lines={markLines(getSource(props.path), marks)} />;
}

/** Several files, one at a time. Only the first is in the page, and gets `firstProps`. */
export function SourceFiles({
  paths,
  ...firstProps
}: { paths: string[] } & Omit<SourceBlockProps, "path">): ReactNode {
  const [first, ...others] = paths.map((path) => ({ path, lines: getSource(path).lines }));
  return (
    <FileTabs files={[{ ...first!, ...firstProps }, ...others.map(({ path }) => ({ path }))]} />
  );
}
