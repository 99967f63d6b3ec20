/** The shadcn command that installs a registry item served at `origin`. */
export function installCommand(origin: string, item: string): string {
  return `npx shadcn add ${origin}/r/${item}.json`;
}
