import { useState, type ReactNode } from "react";

export default function Files(): ReactNode {
  const [files, setFiles] = useState(["a.txt", "b.txt"]);
  // One action, in two handlers and a piece of state.
  const [asked, setAsked] = useState<string | null>(null);

  function answer(isYes: boolean): void {
    if (isYes) setFiles(files.filter((f) => f !== asked));
    setAsked(null);
  }

  return (
    <>
      {files.map((file) => (
        <button key={file} onClick={() => setAsked(file)}>
          {`Delete ${file}`}
        </button>
      ))}
      {asked && (
        <div role="alertdialog" aria-label="Delete it?">
          <button onClick={() => answer(false)}>No</button>
          <button onClick={() => answer(true)}>Yes</button>
        </div>
      )}
    </>
  );
}
