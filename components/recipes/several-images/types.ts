export interface UploadOptions {
  /** Call it with the part that has been sent, from 0 to 1. */
  onProgress: (fraction: number) => void;
  signal: AbortSignal;
}

export interface ImagesApi {
  /** Resolves with whatever your server says of the image, such as its id. */
  upload: (file: File, options: UploadOptions) => Promise<unknown>;
}
