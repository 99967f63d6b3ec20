"use client";

import { useCallback, useState, type ReactNode } from "react";
import { fileName } from "./file-name";
import { FileTabs } from "./file-tabs";
import { Fold } from "./fold";
import type { SourceBlockProps } from "./source-block";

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
      {isOpen && <FileTabs files={files} />}
    </Fold>
  );
}

/** The same for one file, under its name. */
export function LateFold({ path }: { path: string }): ReactNode {
  return <LateFiles summary={fileName(path)} files={[{ path }]} />;
}
