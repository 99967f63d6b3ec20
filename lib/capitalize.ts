/** Turns a value such as "dark" into its label. */
export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Values such as "dark" as radio options, each labelled by its own name. */
export function toOptions<Value extends string>(
  values: readonly Value[],
): { value: Value; label: string }[] {
  return values.map((value) => ({ value, label: capitalize(value) }));
}
