/** The hooks that X-ray names and that have no registry item, because they call this app's API. */
export const APP_HOOKS = [
  {
    name: "useUserProfile",
    path: "hooks/use-user-profile.ts",
    summary:
      "It is `useQueryRenderer` for one user, and the hook of the render functions pattern. All its callers share one request, and when `userId` changes, no render shows the previous user. A 404 shows the not-found state at once. A 5xx or a lost connection is retried twice, 300 ms apart.",
  },
  {
    name: "useUsers",
    path: "hooks/use-users.ts",
    summary:
      "It loads the directory in chunks with `useInfiniteQuery`, so that the first rows show at once. The users table and the headcount chart share it.",
  },
];
