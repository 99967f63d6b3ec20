"use client";

import { useState, type ReactNode } from "react";
import { Controller, useForm } from "react-hook-form";
import { useImageFile } from "@/hooks/use-image-file";
import { RadioButtons } from "@/hooks/use-radio-buttons";

interface Listing {
  condition: string | null;
  photo: FileList;
}

export default function ListingForm(): ReactNode {
  const { control, register, handleSubmit, formState } = useForm<Listing>({
    defaultValues: { condition: null },
  });
  const { ImageFileInput, ImagePreview, error, isReading } = useImageFile();
  const [sent, setSent] = useState("");

  function send({ condition, photo }: Listing): void {
    // `photo` holds the scaled copy, not the original.
    setSent(`${sent ? "Sent again" : "Sent"}: ${condition}, ${photo[0]?.name}`);
  }

  const { condition, photo } = formState.errors;
  return (
    <form onSubmit={handleSubmit(send)}>
      <ImagePreview className="rounded-lg" />
      <ImageFileInput {...register("photo", { required: "Add a photo." })} />
      {/* A refused file has its own line. The form still has the previous photo, and can send it. */}
      {error && <p role="alert">{error}</p>}
      <Controller
        name="condition"
        control={control}
        rules={{ required: "Choose a condition." }}
        render={({ field: { ref, value, onChange } }) => (
          <RadioButtons
            ref={ref}
            label="Condition"
            options={["New", "Used"]}
            selectedOption={value}
            onChangeOption={onChange}
            className="w-full"
          />
        )}
      />
      <button disabled={isReading}>Send</button>
      <p role="status">{photo?.message ?? condition?.message ?? sent}</p>
    </form>
  );
}
