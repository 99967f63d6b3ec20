import { useEffect, type RefObject } from "react";
import { watchFormReset } from "../../lib/hookboard/form-reset";
import type { ChosenImage, ImageStore } from "./image-store";

/** Makes the native input hold the scaled copy, so that its form sends and validates that. */
export function useFormField(zoneRef: RefObject<HTMLElement | null>, store: ImageStore): void {
  useEffect(() => {
    const input = zoneRef.current!.querySelector<HTMLInputElement>("input[type=file]")!;
    function fill(): void {
      const { image, isReading, reading } = store.getState();
      input.setCustomValidity(isReading && input.name ? reading : "");
      input.value = "";
      if (image) putCopy(input, image);
    }
    // The browser empties the input after these events, and after a picker that is cancelled.
    const refill = (): unknown => setTimeout(fill);
    const stops = [
      store.subscribe(fill),
      watchFormReset(input, (isWanted) => (isWanted ? store.reset() : refill())),
    ];
    input.addEventListener("change", refill);
    if (store.getState().image) fill();
    return () => {
      stops.forEach((stop) => stop());
      input.removeEventListener("change", refill);
    };
  }, [zoneRef, store]);
}

function putCopy(input: HTMLInputElement, { file, blob }: ChosenImage): void {
  // jsdom has no way to make a FileList.
  if (typeof DataTransfer === "undefined") return;
  const extension = blob.type.replace("image/", "").replace("jpeg", "jpg");
  const name = `${file.name.replace(/\.[^.]*$/, "")}.${extension}`;
  const transfer = new DataTransfer();
  transfer.items.add(new File([blob], name, { type: blob.type }));
  input.files = transfer.files;
}
