export {
  prepareImage,
  type ImageError,
  type PreparedImage,
  type PrepareImageOptions,
} from "./use-image-file/prepare-image";
