/**
 * The widgets that X-ray outlines: what each is called, its hook, the page that shows it, and its
 * files under components/.
 */
export const WIDGETS = {
  profile: {
    name: "Profile",
    hook: "useUserProfile",
    href: "/",
    files: ["profile/profile-widget.tsx"],
  },
  "settings-preview": {
    name: "Settings preview",
    hook: "useUserProfile",
    href: "/",
    files: ["profile/settings-preview.tsx"],
  },
  "profile-form": {
    name: "Profile form",
    hook: "useUserProfile",
    href: "/settings",
    files: ["user-form/user-editor.tsx", "user-form/user-form.tsx", "user-form/use-user-form.ts"],
  },
  avatar: {
    name: "Avatar upload",
    hook: "useImageFile",
    href: "/settings",
    files: ["profile/avatar-provider.tsx", "profile/avatar-form.tsx", "profile/avatar-upload.tsx"],
  },
  theme: {
    name: "Theme choice",
    hook: "useRadioButtons",
    href: "/settings",
    files: ["settings/preference-choice.tsx"],
  },
  density: {
    name: "Density choice",
    hook: "useRadioButtons",
    href: "/settings",
    files: ["settings/preference-choice.tsx"],
  },
  users: {
    name: "Users table and its panels",
    hook: "Table.useTable",
    href: "/users",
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
    href: "/",
    files: ["users/headcount-chart.tsx"],
  },
  banner: {
    name: "Notification banner",
    hook: "useAutoPaging",
    href: "/",
    files: ["shell/banner.tsx"],
  },
  menus: {
    name: "Demo controls and account menu",
    hook: "useFocusElement × 2",
    href: "/",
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
