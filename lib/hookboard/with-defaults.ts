/** `given` on top of `defaults`. Unlike a spread, it does not let an undefined value through. */
export function withDefaults<Values extends object>(
  defaults: Values,
  given: Partial<Values> = {},
): Values {
  const defined = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(defined) };
}
