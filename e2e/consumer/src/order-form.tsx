import * as Select from "@radix-ui/react-select";
import { useMutation } from "@tanstack/react-query";
import { useImageFile } from "~/shared/hooks/use-image-file";
import { saveOrder, type Order } from "./api";
import { de } from "./de";

export function OrderForm({ order, onSaved }: { order: Order; onSaved: (saved: Order) => void }) {
  const save = useMutation({ mutationFn: (form: FormData) => saveOrder(order.id, form) });
  const { ImageFileInput, ImagePreview, error } = useImageFile({
    initialUrl: order.photoUrl,
    maxSize: 400,
    labels: de.image,
  });

  return (
    <form
      className="grid justify-items-start gap-3"
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate(new FormData(event.currentTarget), { onSuccess: onSaved });
      }}
    >
      <Select.Root name="status" defaultValue={order.status}>
        <Select.Trigger aria-label="Status">
          <Select.Value />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content className="z-50 border bg-background p-2">
            <Select.Viewport>
              {Object.entries(de.status).map(([value, label]) => (
                <Select.Item key={value} value={value}>
                  <Select.ItemText>{label}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
      <ImagePreview className="size-12" />
      <ImageFileInput name="photo" required />
      <p role="alert">{error ?? save.error?.message}</p>
      <button>Speichern</button>
    </form>
  );
}
