"use client";

import { useCallback, useState, type ReactNode } from "react";
import { useQueryRenderer } from "@/hooks/use-query-renderer";
import { api } from "@/lib/api/client";
import { Fold } from "./fold";
import { fileName, SourceBlock, type SourceBlockProps } from "./source-block";

/** A file that is fetched when it shows, so that it weighs on no page. */
export function LateSource(props: SourceBlockProps): ReactNode {
  const { path } = props;
  const queryFn = (): Promise<{ lines: string[] }> => api(`/source/${path}`);
  return useQueryRenderer(
    { queryKey: ["source", path], queryFn, staleTime: Infinity, retry: 1 },
    { renderSuccess: ({ lines }) => <SourceBlock {...props} lines={lines} /> },
  );
}

interface LateFilesProps {
  summary: string;
  files: SourceBlockProps[];
  /** Shown above the files. */
  children?: ReactNode;
}

/** Files in a fold, which are fetched when it opens. */
export function LateFiles({ summary, files, children }: LateFilesProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  // The fold works before hydration, so it may be open already.
  const ref = useCallback((fold: HTMLDetailsElement | null) => {
    if (fold) setIsOpen(fold.open);
  }, []);
  return (
    <Fold
      ref={ref}
      summary={summary}
      onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}
    >
      {children}
      {isOpen && files.map((file) => <LateSource key={file.path} {...file} />)}
    </Fold>
  );
}

/** The same for one file, under its name. */
export function LateFold({ path }: { path: string }): ReactNode {
  return <LateFiles summary={fileName(path)} files={[{ path }]} />;
}
