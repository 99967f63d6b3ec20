import { useSyncExternalStore } from "react";
import {
  CHOICES,
  getPreferences,
  subscribeToPreferences,
  type PreferenceName,
  type Preferences,
} from "@/lib/preferences";

/** One stored preference. A change to another does not render the caller. */
export function usePreference<Name extends PreferenceName>(name: Name): Preferences[Name] {
  return useSyncExternalStore(
    subscribeToPreferences,
    () => getPreferences()[name],
    () => CHOICES[name][0] as Preferences[Name],
  );
}
