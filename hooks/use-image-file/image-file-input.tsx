"use client";

import { useEffect, useRef, useState, type ComponentProps, type ReactNode } from "react";
import { cx } from "../../lib/hookboard/cx";
import { getFocused, getOrigin } from "../../lib/hookboard/elements";
import { wrapText } from "../../lib/hookboard/wrap-text";

/** `className` and `children` go to the visible label; the rest go to its file input. */
export type ImageFileInputProps = Omit<ComponentProps<"input">, "type" | "value" | "multiple">;

/** A labelled file input that also takes a drop, and a paste while it is focused or hovered. */
export function ImageDropZone({
  onFile,
  onChange,
  className,
  children = "Choose, drop or paste an image",
  ...props
}: ImageFileInputProps & { onFile: (file: File) => void }): ReactNode {
  const zoneRef = useRef<HTMLLabelElement>(null);
  const [isDraggedOver, setIsDraggedOver] = useState(false);

  // Browsers disagree on where a paste lands when nothing editable has focus, so listen above.
  useEffect(() => {
    const onPaste = (event: ClipboardEvent): void => {
      const zone = zoneRef.current;
      const file = pickFile(event.clipboardData?.files);
      if (!zone || !file || event.defaultPrevented || isDisabled(zone)) return;
      const isAimedHere =
        zone.contains(getOrigin(event)) ||
        zone.contains(getFocused()) ||
        (zone.matches(":hover") && !getFocused()?.matches("input, textarea"));
      if (!isAimedHere) return;
      event.preventDefault();
      onFile(file);
    };
    document.addEventListener("paste", onPaste);
    return () => document.removeEventListener("paste", onPaste);
  }, [onFile]);

  return (
    <label
      ref={zoneRef}
      data-slot="image-file-input"
      onDragOver={(event) => {
        event.preventDefault();
        setIsDraggedOver(true);
      }}
      onDragLeave={() => setIsDraggedOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setIsDraggedOver(false);
        const file = pickFile(event.dataTransfer.files);
        if (file && !isDisabled(event.currentTarget)) onFile(file);
      }}
      className={cx(
        "relative grid min-h-16 cursor-pointer place-items-center rounded-lg border border-dashed p-3",
        "text-center text-sm text-muted-foreground outline-offset-2 outline-ring hover:bg-muted",
        "has-focus-visible:outline-2 has-disabled:cursor-not-allowed has-disabled:opacity-60",
        isDraggedOver ? "border-primary bg-muted" : "border-input",
        className,
      )}
    >
      {wrapText(children)}
      <input
        accept="image/*"
        {...props}
        type="file"
        className="sr-only"
        onChange={(event) => {
          onChange?.(event);
          const file = pickFile(event.target.files);
          // Emptied, so that choosing the same file again is still a change.
          event.target.value = "";
          if (file && !event.defaultPrevented) onFile(file);
        }}
      />
    </label>
  );
}

/** Of several files, the first that claims to be an image; failing that, the first. */
function pickFile(list: FileList | null | undefined): File | undefined {
  const files = Array.from(list ?? []);
  return files.find((file) => file.type.startsWith("image/")) ?? files[0];
}

/** Asks the DOM, which also knows of a disabled `<fieldset>` above. */
function isDisabled(zone: HTMLElement): boolean {
  return zone.querySelector("input:disabled") !== null;
}
