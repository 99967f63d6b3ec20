export type { ImageFileInputProps } from "./image-file-input";
export type { ImagePreviewProps } from "./image-preview";
export type { ChosenImage, ImageFileOptions } from "./image-store";
export type { ImageErrorCode, ImageLabels } from "./labels";
export {
  prepareImage,
  type ImageError,
  type PreparedImage,
  type PrepareImageOptions,
} from "./prepare-image";
export {
  useImageFile,
  useImageFileInput,
  type ImageFileInputResult,
  type ImageFileResult,
} from "./use-image-file";
