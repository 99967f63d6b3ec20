"use client";

import { createLiveFile, type ExampleModule } from "../pages/create-live-file";

export const LiveFile = createLiveFile(
  import.meta.glob<ExampleModule>("/reference/recipes/*/example.tsx"),
);
