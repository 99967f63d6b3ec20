import { readdirSync } from "node:fs";
import { SLUGS } from "../../reference/patterns/list";
import { SCREENS } from "../../reference/recipes/screens";

const PARAMS = {
  "[slug]": SLUGS,
  "[recipe]": [
    "shadcn-dialogs",
    ...SCREENS.filter((each) => !each.hasOwnRoute).map(({ slug }) => slug),
  ],
  "[id]": ["user-4"],
  // These pages share one template, so the longest and a short one stand for all.
  "[name]": ["table", "use-hover"],
};

/** Every page of the app, found in `app/`, so that a new one is checked without being listed. */
export const PAGES = readdirSync("app", { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith("page.tsx"))
  .map((file) => `/${file.replace(/\(\w+\)\//g, "").replace(/\/?page\.tsx$/, "")}`)
  .flatMap((path) => {
    const param = /\[.+\]/.exec(path)?.[0];
    if (param && !PARAMS[param]) throw new Error(`Add a sample value for ${param} in ${path}.`);
    return param ? PARAMS[param].map((value) => path.replace(param, value)) : [path];
  })
  .sort();
