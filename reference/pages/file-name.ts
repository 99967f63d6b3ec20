/** A path's last part. An index goes with its folder, since there are many. */
export function fileName(path: string): string {
  return /[^/]+(\/index\.\w+)?$/.exec(path)![0];
}
