import type { ReactNode } from "react";
import { cx } from "@/lib/hookboard/cx";
import type { WidgetId } from "@/components/xray/widgets";

interface CardProps {
  title: string;
  /** Lets X-ray find the widget that this card holds. */
  widget: WidgetId;
  /** For X-ray, where the widget runs on another hook than its usual one. */
  hook?: string;
  className?: string;
  children: ReactNode;
}

/** A widget's named frame. */
export function Card({ title, widget, hook, className, children }: CardProps): ReactNode {
  return (
    <section
      aria-label={title}
      data-xray={widget}
      data-xray-hook={hook}
      className={cx(
        "relative flex min-w-0 flex-col rounded-xl border bg-card p-(--card-padding) shadow-xs",
        className,
      )}
    >
      <h2 className="mb-3 font-semibold">{title}</h2>
      {children}
    </section>
  );
}
