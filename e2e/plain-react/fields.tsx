import { useActionState } from "react";
import { useImageFile } from "@/hooks/use-image-file";
import { useRadioButtons } from "@/hooks/use-radio-buttons";

async function send([count], data) {
  const photo = data.get("photo");
  const { width } = await createImageBitmap(photo);
  return [count + 1, `${data.get("size")} ${photo.name} ${width}`];
}

export function Fields() {
  const [sent, action] = useActionState(send, [0]);
  const { ImageFileInput, ImagePreview, errorCode } = useImageFile();
  const { RadioButtons, props } = useRadioButtons({ options: ["S", "L"], defaultOption: null });
  const accept = new URLSearchParams(location.search).get("accept") ?? undefined;
  return (
    <form action={action}>
      <RadioButtons {...props} name="size" required />
      <ImagePreview />
      <ImageFileInput name="photo" required accept={accept} />
      <output>{errorCode}</output>
      <p role="log">{sent.join(": ")}</p>
      <button>Send</button>
      <button type="reset">Reset</button>
    </form>
  );
}
