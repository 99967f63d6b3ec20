/** Each preference's allowed values. The first is its default. */
export const CHOICES = {
  theme: ["system", "light", "dark"],
  density: ["comfortable", "compact"],
  xray: ["off", "on"],
} as const;

export type PreferenceName = keyof typeof CHOICES;
export type Preferences = { [Name in PreferenceName]: (typeof CHOICES)[Name][number] };

const KEY = "hookboard:preferences";
const VERSION = 1;
const NAMES = Object.keys(CHOICES) as PreferenceName[];

/** Runs before the first paint, and puts the stored theme and density on `<html>`. */
export const PREFERENCES_SCRIPT = `try {
  const stored = JSON.parse(localStorage.getItem("${KEY}"));
  for (const [name, values] of Object.entries(${JSON.stringify({ theme: CHOICES.theme, density: CHOICES.density })}))
    if (stored.version === ${VERSION} && values.includes(stored[name])) document.documentElement.dataset[name] = stored[name];
} catch {}`;

/** Reads stored text. Whatever is missing, damaged or of another version gets its default. */
export function parsePreferences(text: string | null): Preferences {
  let stored: Record<string, unknown> | null = null;
  try {
    stored = JSON.parse(text ?? "null");
  } catch {}
  const entries = NAMES.map((name) => {
    const wanted = stored?.version === VERSION ? stored[name] : undefined;
    return [name, CHOICES[name].find((value) => value === wanted) ?? CHOICES[name][0]];
  });
  return Object.fromEntries(entries);
}

const listeners = new Set<() => void>();
// Held in memory too, so that a choice still applies where storage is blocked or full.
let current: Preferences | undefined;

/** This visitor's preferences. Browser only. */
export function getPreferences(): Preferences {
  if (!current) {
    current = load();
    window.addEventListener("storage", ({ key }) => (key ?? KEY) === KEY && apply(load()));
  }
  return current;
}

/** Applies a preference at once, here and in other tabs, and stores it. */
export function setPreference<Name extends PreferenceName>(
  name: Name,
  value: Preferences[Name],
): void {
  apply({ ...getPreferences(), [name]: value });
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...current }));
  } catch {}
}

/** Calls `listener` after each change. Returns the function that stops it. */
export function subscribeToPreferences(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function load(): Preferences {
  try {
    return parsePreferences(localStorage.getItem(KEY));
  } catch {
    return parsePreferences(null);
  }
}

function apply(next: Preferences): void {
  current = next;
  Object.assign(document.documentElement.dataset, { theme: next.theme, density: next.density });
  listeners.forEach((listener) => listener());
}
