import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useImageFile } from "@/hooks/use-image-file";
import { Demo } from "../kit";
import { useChoice } from "../use-choice";

export default function StoreDemo(): ReactNode {
  const [maxSize, sizeControl] = useChoice("maxSize", [1024, 128, 16]);
  const [extraRenders, setExtraRenders] = useState(0);
  const { ImageFileInput, ImagePreview, file, error, clear } = useImageFile({ maxSize });
  // `clear` belongs to the store, so while it is the same function, so is the store.
  const [first] = useState({ clear, ImageFileInput });

  const state = {
    extraRenders,
    "same store": first.clear === clear,
    "same component": first.ImageFileInput === ImageFileInput,
    "file.name": file?.name,
    error,
  };

  return (
    <Demo controls={sizeControl} state={state}>
      <div className="flex gap-3">
        <ImagePreview className="size-20 rounded-lg" />
        <ImageFileInput className="flex-1" />
      </div>
      <Button className="w-fit" onClick={() => setExtraRenders(extraRenders + 1)}>
        Render again
      </Button>
    </Demo>
  );
}
