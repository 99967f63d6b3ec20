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

interface PatternEntry {
  slug: string;
  title: string;
  idea: string;
  /** The registry items that carry it. */
  items: readonly string[];
  widgets: readonly WidgetId[];
}

/** The one list of patterns. It drives the pages, the navigation, X-ray and `llms.txt`. */
export const PATTERNS = [
  {
    slug: "render-functions",
    title: "Render functions",
    idea: "The hook takes a render function per state and returns the node.",
    items: ["use-query-renderer"],
    widgets: ["profile", "settings-preview", "profile-form"],
  },
  {
    slug: "render-hooks",
    title: "Render hooks",
    idea: "The hook returns components already wired to its state, used with no props.",
    items: ["use-image-file"],
    widgets: ["avatar"],
  },
  {
    slug: "component-and-props",
    title: "Component and props",
    idea: "The hook returns a module-level component and the props to spread on it.",
    items: ["use-panel", "use-radio-buttons"],
    widgets: ["theme", "density", "users"],
  },
  {
    slug: "compound-with-hook",
    title: "Compound with a hook",
    idea: "A compound component carries its hook, whose result fits the parts’ props.",
    items: ["table"],
    widgets: ["users"],
  },
  {
    slug: "composed-behaviors",
    title: "Composed behaviors",
    idea: "Small behavior hooks combine into a larger one.",
    items: ["use-auto-paging"],
    widgets: ["banner"],
  },
  {
    slug: "context-over-clone",
    title: "Context over clone",
    idea: "Parts learn their place from context, not from cloneElement.",
    items: ["table"],
    widgets: ["headcount", "users"],
  },
  {
    slug: "bind-to-ref",
    title: "Bind to a ref",
    idea: "The hook returns a bind object to spread on your own element.",
    items: ["use-focus-element"],
    widgets: ["menus"],
  },
  {
    slug: "lazy-state",
    title: "Lazy state",
    idea: "A function passed to useState makes what is costly, or must be made once.",
    items: ["use-image-file"],
    widgets: ["avatar"],
  },
] as const satisfies readonly PatternEntry[];

export type Slug = (typeof PATTERNS)[number]["slug"];
export type Pattern = PatternEntry & { slug: Slug };

/** The pattern with this slug, if there is one. */
export function findPattern(slug: string): Pattern | undefined {
  return PATTERNS.find((pattern) => pattern.slug === slug);
}
