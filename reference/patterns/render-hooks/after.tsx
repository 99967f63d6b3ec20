import type { ReactNode } from "react";
import { useImageFile } from "@/hooks/use-image-file";

export default function PhotoField(): ReactNode {
  const { ImagePreview, ImageFileInput } = useImageFile();
  return (
    <>
      <ImagePreview />
      <ImageFileInput>Photo</ImageFileInput>
    </>
  );
}
