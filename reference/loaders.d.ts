declare module "*?hooks" {
  const hooks: import("./hooks/types").HookDocs[];
  export default hooks;
}

declare module "*?frame" {
  const script: string;
  export default script;
}
