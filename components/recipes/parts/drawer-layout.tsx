import { useId, useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import { cx } from "../../../lib/hookboard/cx";
import { Button } from "./button";

interface DrawerLayoutProps {
  /** The id of the record in the drawer, or null while it is closed. */
  openId: string | null;
  title: string;
  /** What the drawer shows. */
  content: ReactNode;
  onClose: () => void;
  /** The list. Give each row's control its id as `data-opens`, so that focus can return to it. */
  children: ReactNode;
}

/**
 * A list with a drawer beside it. The drawer is not modal, so the user can pick another row. Where
 * there is no room for both, it takes the list's place.
 */
export function DrawerLayout(props: DrawerLayoutProps): ReactNode {
  const { openId, title, content, onClose, children } = props;
  const titleId = useId();
  const listRef = useRef<HTMLDivElement>(null);
  const drawerRef = useRef<HTMLElement>(null);
  const isOpen = openId !== null;

  // A layout effect, because a router navigates in a transition, whose passive effects run after
  // the paint. A key pressed in between would miss the drawer.
  const shownId = useRef<string>(null);
  useLayoutEffect(() => {
    const previousId = shownId.current;
    shownId.current = openId;
    if (previousId === openId) return;

    const drawer = drawerRef.current;
    if (drawer) {
      // Focus that is on one of the drawer's buttons stays there, so that Next can be pressed again.
      if (!drawer.contains(document.activeElement)) drawer.focus();
    } else if (document.activeElement === document.body) {
      const list = listRef.current!;
      const rows = Array.from(list.querySelectorAll<HTMLElement>("[data-opens]"));
      (rows.find((row) => row.dataset.opens === previousId) ?? list).focus();
    }
  }, [openId]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Escape" || event.nativeEvent.isComposing) return;
    // Otherwise the same key press could also dismiss the question that it opens.
    event.preventDefault();
    onClose();
  }

  return (
    <div
      className={cx("grid grid-cols-1 gap-5", isOpen && "@xl:grid-cols-[1fr_minmax(19rem,1fr)]")}
    >
      <div
        ref={listRef}
        tabIndex={-1}
        className={cx("min-w-0 outline-none", isOpen && "@max-xl:hidden")}
      >
        {children}
      </div>
      {isOpen && (
        <section
          ref={drawerRef}
          role="dialog"
          aria-labelledby={titleId}
          tabIndex={-1}
          onKeyDown={onKeyDown}
          className="grid min-w-0 grid-cols-1 content-start gap-4 rounded-lg border border-border p-3 shadow-sm outline-none @md:p-4"
        >
          <div className="flex items-start justify-between gap-3">
            <h3
              id={titleId}
              aria-live="polite"
              className="py-1 text-base font-semibold wrap-anywhere"
            >
              {title}
            </h3>
            <Button onClick={onClose}>Close</Button>
          </div>
          {content}
        </section>
      )}
    </div>
  );
}
