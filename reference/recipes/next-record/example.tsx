"use client";

import type { ReactNode } from "react";
import { ContactsScreen } from "@/components/recipes/next-record";
import { api as standIn } from "@/components/recipes/next-record/api";
import type { ContactsApi } from "@/components/recipes/next-record/types";
import { DemoFrame } from "../demo/demo-frame";
import { alternate, obey } from "../demo/modes";
import { useDemoBackend } from "../demo/use-demo-backend";

function createApi(getMode: () => string): ContactsApi {
  const isFailingTurn = alternate();
  return {
    async fetchContacts(signal) {
      await obey(getMode());
      return standIn.fetchContacts(signal);
    },
    async saveContact(contact, signal) {
      // The wait leaves time to move on before the failure comes.
      if (getMode() === "partial") await obey("slow");
      await obey(getMode(), getMode() === "partial" && isFailingTurn());
      return standIn.saveContact(contact, signal);
    },
  };
}

export default function Demo(): ReactNode {
  const { api, controls } = useDemoBackend(createApi);
  return (
    <DemoFrame
      {...controls}
      hint="With “Fails in part”, saves are slow and every other one fails. Save, and go to the next contact at once."
    >
      <ContactsScreen api={api} />
    </DemoFrame>
  );
}
