import { useEffect, useState, useSyncExternalStore, type ReactNode } from "react";
import { useStableCallback } from "../use-stable-callback";
import { ImageDropZone, type ImageFileInputProps } from "./image-file-input";
import { ImageFrame, type ImagePreviewProps } from "./image-preview";
import {
  createImageStore,
  type ImageFileOptions,
  type ImageState,
  type ImageStore,
} from "./image-store";

export interface ImageFileInputResult extends ImageState {
  /** Takes a file by picker, drop or paste. Needs no props. */
  ImageFileInput: (props: ImageFileInputProps) => ReactNode;
  clear: () => void;
}

export interface ImageFileResult extends ImageFileInputResult {
  /** Shows the image, or a placeholder. Needs no props. */
  ImagePreview: (props: ImagePreviewProps) => ReactNode;
}

/**
 * An image picker and its preview, returned as components that are already wired to the hook.
 *
 * @example
 * const { ImageFileInput, ImagePreview, blob, error } = useImageFile({ maxSize: 512 });
 * <ImagePreview />
 * <ImageFileInput />
 * <p role="alert">{error}</p>
 */
export function useImageFile(options: ImageFileOptions = {}): ImageFileResult {
  const getOptions = useStableCallback(() => options);
  // Made once, in a lazy initializer. A component made on each render would be a new type each
  // time, and React would remount it.
  const [{ store, ...components }] = useState(() => createParts(getOptions));
  useEffect(() => store.cancel, [store]);

  return { ...useImageState(store), ...components, clear: store.clear };
}

/**
 * The picker alone, for a preview of your own.
 *
 * @example
 * const { ImageFileInput, imageDataUrl } = useImageFileInput();
 */
export function useImageFileInput(options?: ImageFileOptions): ImageFileInputResult {
  const { ImagePreview: _preview, ...result } = useImageFile(options);
  return result;
}

type Parts = Pick<ImageFileResult, "ImageFileInput" | "ImagePreview"> & { store: ImageStore };

/**
 * The components close over the store, which never changes, instead of over state, which does.
 * Keep inline callbacks out of them: React Compiler lifts one to module level, away from `store`.
 */
function createParts(getOptions: () => ImageFileOptions): Parts {
  const store = createImageStore(getOptions);

  function ImageFileInput(props: ImageFileInputProps): ReactNode {
    const { error, isReading } = useImageState(store);
    return (
      <ImageDropZone
        aria-invalid={!!error}
        aria-busy={isReading}
        {...props}
        onFile={store.choose}
      />
    );
  }

  function ImagePreview(props: ImagePreviewProps): ReactNode {
    return <ImageFrame {...props} src={useImageState(store).imageDataUrl} />;
  }

  return { store, ImageFileInput, ImagePreview };
}

function useImageState(store: ImageStore): ImageState {
  return useSyncExternalStore(store.subscribe, store.getState, store.getState);
}
