import type { Recipe } from "./types";

/** The short recipes, whose files are copied by hand. */
export const SNIPPETS: Recipe[] = [
  {
    slug: "ranked-column",
    group: "lists",
    title: "A ranked column",
    summary:
      "Sort low, medium and high by rank, while the filter and the search still use the text.",
    items: ["table"],
    keywords: ["custom sort order", "enum", "priority", "status", "comparator", "sort function"],
    notes: [
      "A column’s `value` is used for both sorting and filtering. If you gave `priority` a numeric value, its filter would need numbers too.",
      "So add a key for the rank, and use that as the Column’s `id`. Its empty `text` keeps the numbers out of the search.",
    ],
    files: ["example.tsx"],
  },
  {
    slug: "hook-form",
    group: "forms",
    title: "React Hook Form",
    summary: "Use the image input with `register`, and the radio group with `Controller`.",
    items: ["use-image-file", "use-radio-buttons"],
    keywords: ["RHF", "form validation", "required field", "form library", "useForm"],
    notes: [
      "A picked, dropped or pasted image satisfies `required`, and the form gets the scaled copy.",
      "Disable the submit button while `isReading`, because the copy is not ready until then.",
      "Pass `field.ref` to `RadioButtons`, so that a validation error moves focus to the group.",
    ],
    files: ["example.tsx"],
  },
  {
    slug: "unsaved-changes",
    group: "forms",
    title: "Warn about unsaved changes",
    summary: "Ask before a link, a reload or a closed tab throws away what the user typed.",
    items: ["use-confirm"],
    keywords: [
      "dirty form",
      "beforeunload",
      "leave page",
      "navigation guard",
      "block navigation",
      "lose data",
    ],
    notes: [
      "For a reload or a closed tab, the browser shows its own question. You cannot change its text.",
      "Only links that have this `onNavigate` ask. To guard every link, put the function in context and use it in your own Link component.",
      "Next.js has no way to block the Back button. If that matters, keep the draft outside the page, as this app’s profile form does.",
    ],
    files: ["example.tsx", "use-leave-guard.ts"],
  },
  {
    slug: "shadcn-dialogs",
    group: "dialogs",
    title: "shadcn’s Sheet and AlertDialog",
    summary: "Put the two state hooks over the dialogs that you already have, and await both.",
    items: ["use-panel-state", "use-confirm-state"],
    keywords: ["Radix", "Base UI", "existing dialog", "drawer", "edit row", "modal"],
    notes: [
      "Spread `dialogProps` on each root. The library’s close buttons, Escape and overlay then go through `canClose`.",
      "Remove passes `onConfirm`, and its first try fails. The dialog shows `isPending` and `error`. Its buttons use `aria-disabled`, because `disabled` would drop focus out of the dialog.",
      "Radix returns focus only to a `Trigger`. A dialog that code opens has none, so `useReturnFocus` remembers the opener or, for a menu item, the menu’s button.",
      "The same files work whether your shadcn components are built on Base UI or on Radix. A long description scrolls, so the title and the buttons stay in view.",
      "`finish` closes only the opening that its render showed. So if your save is slow, it cannot close the sheet of the next record.",
    ],
    files: ["example.tsx", "confirm-dialog.tsx", "use-return-focus.ts", "ui.tsx"],
  },
  {
    slug: "withdraw-question",
    group: "dialogs",
    title: "Close a question on navigation",
    summary: "Use `signal` to withdraw a confirmation when the page that asked it goes away.",
    items: ["use-confirm"],
    keywords: ["AbortController", "cancel dialog", "route change", "dialog stays open", "unmount"],
    notes: [
      "The provider is in your layout, so it outlives each page. Without a `signal`, the question stays open after Back, and the user can confirm an action for a page that is gone.",
      "The effect’s cleanup runs on unmount, and also when Next.js hides a page. The question then answers false.",
      "The dashboard asks its questions with this hook. Close a panel in the same way: `useEffect(() => closePanel, [closePanel])`.",
    ],
    files: ["/hooks/page-confirm/use-page-confirm.ts", "example.tsx"],
  },
  {
    slug: "migrate",
    group: "existing",
    title: "Migrate a hook that returns a component",
    summary:
      "Find the hooks that return a new component on each render, and move them to a safe pattern, one at a time.",
    items: ["use-stable-component"],
    keywords: ["migrate", "migration", "refactor", "useModal", "ESLint", "lint rule", "codebase"],
    // Its text and its files are in its own outline.
    notes: [],
    hasOwnRoute: true,
  },
];
