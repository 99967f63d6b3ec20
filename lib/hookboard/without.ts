/** A copy without these keys: for the parts of a spread result that are no DOM attributes. */
export function without<Props extends object, Key extends string>(
  props: Props,
  ...keys: Key[]
): Omit<Props, Key> {
  const kept = Object.entries(props).filter(([key]) => !keys.includes(key as Key));
  return Object.fromEntries(kept) as Omit<Props, Key>;
}
