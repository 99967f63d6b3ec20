/**
 * The widgets that X-ray outlines: what each is called, its hook, the patterns that it uses, the
 * dashboard's pages that show it, and its files under components/.
 */
export const WIDGETS = {
  profile: {
    name: "Profile",
    hook: "useUserProfile",
    patterns: ["render-functions"],
    pages: ["/"],
    files: ["profile/profile-widget.tsx"],
  },
  "settings-preview": {
    name: "Settings preview",
    hook: "useUserProfile",
    patterns: ["render-functions"],
    pages: ["/", "/settings"],
    files: ["profile/settings-preview.tsx"],
  },
  "profile-form": {
    name: "Profile form",
    hook: "useUserProfile",
    patterns: ["render-functions"],
    pages: ["/settings"],
    files: ["user-form/user-editor.tsx", "user-form/user-form.tsx", "user-form/use-user-form.ts"],
  },
  avatar: {
    name: "Avatar upload",
    hook: "useImageFile",
    patterns: ["render-hooks", "lazy-state"],
    pages: ["/settings", "/"],
    files: ["profile/avatar-provider.tsx", "profile/avatar-form.tsx", "profile/avatar-upload.tsx"],
  },
  theme: {
    name: "Theme choice",
    hook: "useRadioButtons",
    patterns: ["component-and-props"],
    pages: ["/settings", "/"],
    files: ["settings/preference-choice.tsx"],
  },
  density: {
    name: "Density choice",
    hook: "useRadioButtons",
    patterns: ["component-and-props"],
    pages: ["/settings"],
    files: ["settings/preference-choice.tsx"],
  },
  users: {
    name: "Users table and its panels",
    hook: "Table.useTable",
    patterns: [
      "component-and-props",
      "compound-with-hook",
      "awaited-dialog",
      "prop-getters",
      "context-over-clone",
    ],
    pages: ["/users", "/"],
    files: [
      "users/users-table.tsx",
      "users/user-rows.tsx",
      "users/dashboard-users.tsx",
      "users/url-users.tsx",
      "user-form/edit-user-provider.tsx",
      "drafts/use-ask-to-discard.ts",
    ],
  },
  headcount: {
    name: "Headcount chart",
    hook: "useUsers",
    patterns: ["context-over-clone"],
    pages: ["/"],
    files: ["users/headcount-chart.tsx"],
  },
  banner: {
    name: "Notification banner",
    hook: "useAutoPaging",
    patterns: ["composed-behaviors"],
    pages: ["/", "/users", "/settings"],
    files: ["shell/banner.tsx"],
  },
  menus: {
    name: "Demo controls and account menu",
    hook: "useFocusElement × 2",
    patterns: ["awaited-dialog", "bind-to-ref"],
    pages: ["/", "/users", "/settings"],
    files: [
      "shell/use-popover.ts",
      "shell/account-menu.tsx",
      "shell/demo-controls.tsx",
      "shell/demo-form.tsx",
      "shell/reset-question.tsx",
    ],
  },
} as const;

export type WidgetId = keyof typeof WIDGETS;
