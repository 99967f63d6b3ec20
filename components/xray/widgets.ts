/** The widgets that X-ray outlines: what each is called, its hook, and the page that shows it. */
export const WIDGETS = {
  profile: { name: "Profile", hook: "useUserProfile", href: "/" },
  "settings-preview": { name: "Settings preview", hook: "useUserProfile", href: "/" },
  "profile-form": { name: "Profile form", hook: "useUserProfile", href: "/settings" },
  avatar: { name: "Avatar upload", hook: "useImageFile", href: "/settings" },
  theme: { name: "Theme choice", hook: "useRadioButtons", href: "/settings" },
  density: { name: "Density choice", hook: "useRadioButtons", href: "/settings" },
  users: { name: "Users table and its panels", hook: "Table.useTable", href: "/users" },
  headcount: { name: "Headcount chart", hook: "useUsers", href: "/" },
  banner: { name: "Notification banner", hook: "useAutoPaging", href: "/" },
  menus: { name: "Demo controls and account menu", hook: "useFocusElement × 2", href: "/" },
} as const;

export type WidgetId = keyof typeof WIDGETS;
