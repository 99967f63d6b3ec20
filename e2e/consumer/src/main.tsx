// An orders screen in German, made of unedited registry items. e2e/registry.spec.ts lays this folder
// over Vite's react-ts template, installs the items with the shadcn CLI, and uses the result.
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { ConfirmProvider } from "~/shared/hooks/use-confirm";
import { de } from "./de";
import { Orders } from "./orders";

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <QueryClientProvider client={new QueryClient()}>
      <ConfirmProvider labels={de.confirm}>
        <Orders />
      </ConfirmProvider>
    </QueryClientProvider>
  </StrictMode>,
);
