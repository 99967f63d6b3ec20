"use client";

import type { ReactNode } from "react";
import { ConfirmProvider } from "../../../hooks/use-confirm";
import { QueryProvider } from "../parts/query-provider";
import { Screen } from "../parts/screen";
import { api as defaultApi } from "./api";
import { Contacts } from "./contacts";
import { createEdits } from "./edits";
import type { ContactsApi } from "./types";

// Outside the component, so that text and saves are still there after a visit to another page.
const edits = createEdits();

/** A list beside a drawer with Previous, Next and "Save and next". It asks before it drops text. */
export function ContactsScreen({ api = defaultApi }: { api?: ContactsApi }): ReactNode {
  return (
    <QueryProvider>
      <ConfirmProvider>
        <Screen title="Contacts">
          <Contacts api={api} edits={edits} />
        </Screen>
      </ConfirmProvider>
    </QueryProvider>
  );
}
