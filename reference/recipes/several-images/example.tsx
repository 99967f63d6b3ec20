"use client";

import type { ReactNode } from "react";
import { ImagesScreen } from "@/components/recipes/several-images";
import { uploadTo } from "@/components/recipes/several-images/api";
import type { ImagesApi } from "@/components/recipes/several-images/types";
import { DemoFrame } from "../demo/demo-frame";
import { alternate, obey } from "../demo/modes";
import { useDemoBackend } from "../demo/use-demo-backend";

const upload = uploadTo("/api/uploads");

function createApi(getMode: () => string): ImagesApi {
  const isFailingTurn = alternate();
  return {
    async upload(file, options) {
      await obey(getMode(), getMode() === "partial" && isFailingTurn());
      options.signal.throwIfAborted();
      return upload(file, options);
    },
  };
}

export default function Demo(): ReactNode {
  const { api, controls } = useDemoBackend(createApi);
  return (
    <DemoFrame
      {...controls}
      hint="With “Fails in part”, every other upload fails. The demo controls in the header apply too."
    >
      <ImagesScreen api={api} />
    </DemoFrame>
  );
}
