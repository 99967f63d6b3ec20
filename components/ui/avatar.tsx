"use client";

import { useEffect, useState, type ReactNode } from "react";
import { listen } from "@/lib/hookboard/listen";
import type { User } from "@/lib/user";

interface AvatarProps {
  user: Pick<User, "name" | "firstName" | "lastName" | "avatarUrl">;
  /** In pixels. */
  size: number;
  /** Called with the image's URL once it has loaded, or failed to. */
  onSettled?: (url: string | null) => void;
}

/** A user's photo, or their initials when there is none or it fails to load. */
export function Avatar({ user, size, onSettled }: AvatarProps): ReactNode {
  const [failedUrl, setFailedUrl] = useState<string | null>(null);
  // By code point, so that a name that starts with an emoji is not cut in half.
  const initials = [user.firstName, user.lastName].map((part) => [...part.trim()][0]).join("");
  const shared = {
    "data-initials": initials.toUpperCase(),
    style: { width: size, height: size, fontSize: size * 0.38 },
  };

  // The header stays while pages come and go, so try again when the image has loaded elsewhere.
  useEffect(() => {
    if (!failedUrl) return;
    function load({ target }: Event): void {
      if ((target as Element).getAttribute?.("src") === failedUrl) setFailedUrl(null);
    }
    const stopListening = listen(document, { load }, { capture: true });
    return () => {
      stopListening();
      // This also runs when the router hides the page, which then tries again on the way back.
      setFailedUrl((now) => (now === failedUrl ? null : now));
    };
  }, [failedUrl]);

  function settle(image: HTMLImageElement | null): void {
    if (!image?.complete) return;
    if (image.naturalWidth === 0) setFailedUrl(user.avatarUrl);
    onSettled?.(user.avatarUrl);
  }

  if (!user.avatarUrl || user.avatarUrl === failedUrl) {
    return (
      <span
        {...shared}
        aria-hidden
        className="grid shrink-0 place-items-center rounded-full bg-primary/10 font-semibold whitespace-nowrap text-primary before:content-[attr(data-initials)]"
      />
    );
  }
  return (
    <img
      {...shared}
      // An image in the server's HTML can load or fail before React listens for its events.
      ref={settle}
      src={user.avatarUrl}
      alt={`Avatar of ${user.name}`}
      onLoad={({ currentTarget }) => settle(currentTarget)}
      onError={({ currentTarget }) => settle(currentTarget)}
      // Only a broken image draws `::after`, which covers the browser's icon until React takes over.
      className="relative shrink-0 rounded-full bg-muted after:absolute after:inset-0 after:grid after:place-items-center after:bg-muted after:font-semibold after:text-primary after:content-[attr(data-initials)]"
    />
  );
}
