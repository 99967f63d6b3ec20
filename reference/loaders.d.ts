declare module "*?hooks" {
  const hooks: import("./hooks/types").HookDocs[];
  export default hooks;
}
