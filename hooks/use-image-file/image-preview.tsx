import type { ComponentProps, ReactNode } from "react";
import { cx } from "../../lib/hookboard/cx";
import { wrapText } from "../../lib/hookboard/wrap-text";

/** `children` replace the placeholder; the rest go to the frame around the image. */
export interface ImagePreviewProps extends ComponentProps<"div"> {
  /** Default "Preview of the chosen image". */
  alt?: string;
}

/** A frame that keeps its size with an image and without. */
export function ImageFrame({
  src,
  alt = "Preview of the chosen image",
  className,
  children = "No image",
  ...props
}: ImagePreviewProps & { src: string | null }): ReactNode {
  return (
    <div
      data-slot="image-preview"
      className={cx(
        "relative grid min-h-16 min-w-16 shrink-0 place-items-center overflow-hidden",
        "bg-muted text-xs text-muted-foreground",
        className,
      )}
      {...props}
    >
      {src ? (
        <img src={src} alt={alt} className="absolute size-full object-cover" />
      ) : (
        wrapText(children)
      )}
    </div>
  );
}
