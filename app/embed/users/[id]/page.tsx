import type { Metadata } from "next";
import { Suspense, type ReactNode } from "react";
import { FirstData } from "@/components/data/first-data";
import { EmbeddedEditor } from "@/components/user-form/embedded-editor";
import { UserFormSkeleton } from "@/components/user-form/user-form";

export const metadata: Metadata = { title: "Edit user" };

export default function EditUserPage({ params }: PageProps<"/embed/users/[id]">): ReactNode {
  return (
    <main data-edit-page className="min-h-dvh bg-background p-5">
      <div className="mx-auto max-w-2xl">
        <h1 className="sr-only">Edit user</h1>
        <Suspense fallback={<UserFormSkeleton />}>
          {params.then(({ id }) => (
            <FirstData need={{ userId: id, isForForm: true }} fallback={<UserFormSkeleton />}>
              <EmbeddedEditor userId={id} />
            </FirstData>
          ))}
        </Suspense>
      </div>
    </main>
  );
}
