import type { ReactNode } from "react";

/** An address that, if it has to wrap, does so at its "@" and not before its last letter. */
export function EmailText({ email }: { email: string }): ReactNode {
  return email.split(/(?=@)/).map((part, index) => (
    <span key={index} className="inline-block max-w-full">
      {part}
    </span>
  ));
}
