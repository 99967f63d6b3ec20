import type { ChangeEvent, DragEvent, ReactNode, Ref } from "react";

interface DropZoneProps {
  inputRef: Ref<HTMLInputElement>;
  onFiles: (files: File[]) => void;
}

/** A native file input, behind a label that also takes a drop. */
export function DropZone({ inputRef, onFiles }: DropZoneProps): ReactNode {
  function onChange({ target }: ChangeEvent<HTMLInputElement>): void {
    onFiles(Array.from(target.files ?? []));
    // This lets the same file be chosen again.
    target.value = "";
  }

  function onDrop(event: DragEvent): void {
    event.preventDefault();
    onFiles(Array.from(event.dataTransfer.files));
  }

  return (
    <label
      onDragOver={(event) => event.preventDefault()}
      onDrop={onDrop}
      className="relative grid h-24 cursor-pointer place-items-center rounded-lg border border-dashed border-input text-muted-foreground outline-ring hover:bg-muted hover:text-foreground has-focus-visible:outline-2"
    >
      Choose or drop images
      <input
        ref={inputRef}
        type="file"
        accept="image/*"
        multiple
        onChange={onChange}
        className="sr-only"
      />
    </label>
  );
}
