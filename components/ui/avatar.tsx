"use client";

import { useState, type ReactNode } from "react";
import type { User } from "@/lib/user";

interface AvatarProps {
  user: Pick<User, "name" | "firstName" | "lastName" | "avatarUrl">;
  /** In pixels. */
  size: number;
}

/** A user's photo, or their initials when there is none or it fails to load. */
export function Avatar({ user, size }: AvatarProps): ReactNode {
  const [failedUrl, setFailedUrl] = useState<string | null>(null);
  const box = { width: size, height: size };

  if (user.avatarUrl && user.avatarUrl !== failedUrl) {
    return (
      <img
        src={user.avatarUrl}
        alt={`Avatar of ${user.name}`}
        style={box}
        onError={() => setFailedUrl(user.avatarUrl)}
        className="shrink-0 rounded-full bg-muted"
      />
    );
  }
  // By code point, so that a name that starts with an emoji is not cut in half.
  const initials = [user.firstName, user.lastName].map((part) => [...part.trim()][0]).join("");
  return (
    <span
      aria-hidden
      data-initials={initials.toUpperCase()}
      style={{ ...box, fontSize: size * 0.38 }}
      className="grid shrink-0 place-items-center rounded-full bg-primary/10 font-semibold whitespace-nowrap text-primary before:content-[attr(data-initials)]"
    />
  );
}
