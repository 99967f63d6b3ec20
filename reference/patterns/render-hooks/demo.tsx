import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Outcome } from "@/components/ui/outcome";
import { useImageFile } from "@/hooks/use-image-file";
import { Demo } from "../kit";
import { useChoice } from "../use-choice";

export default function ImageDemo(): ReactNode {
  const [maxSize, sizeControl] = useChoice("maxSize (for the next file)", [1024, 128, 16]);
  const { ImageFileInput, ImagePreview, file, blob, error, isReading, clear } = useImageFile({
    maxSize,
  });

  const state = {
    "file.name": file?.name,
    "file.size": file?.size,
    "blob.type": blob?.type,
    "blob.size": blob?.size,
    isReading,
  };

  return (
    <Demo controls={sizeControl} state={state}>
      <div className="flex gap-3">
        <ImagePreview className="size-28 rounded-lg" />
        <ImageFileInput className="flex-1" />
      </div>
      <div className="flex items-center gap-3">
        <Button onClick={clear}>Clear</Button>
        <Outcome status={file && "Ready."} error={error} />
      </div>
    </Demo>
  );
}
