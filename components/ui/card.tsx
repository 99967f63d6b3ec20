import type { ReactNode } from "react";
import { cx } from "@/lib/hookboard/cx";
import type { WidgetId } from "@/components/xray/widgets";

interface CardProps {
  title: string;
  /** Lets X-ray find the widget that this card holds. */
  widget: WidgetId;
  className?: string;
  children: ReactNode;
}

/** A widget's named frame. */
export function Card({ title, widget, className, children }: CardProps): ReactNode {
  return (
    <section
      aria-label={title}
      data-xray={widget}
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
