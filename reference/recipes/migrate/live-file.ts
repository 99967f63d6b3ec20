"use client";

import { createLiveFile, type ExampleModule } from "../../pages/create-live-file";

export const LiveFile = createLiveFile(
  import.meta.glob<ExampleModule>([
    "/reference/recipes/migrate/{example,same-callers,element,with-props}.tsx",
    "/reference/recipes/migrate/fresh/{stale,native,same-callers,element,with-props}.tsx",
  ]),
);
