import { Button, Input, toast } from "@medusajs/ui"
import { forwardRef, type ReactNode, type Ref, useRef } from "react"
import { useImageUpload } from "../api/store"
import { useText } from "../lib/text"

const TYPES = ["image/jpeg", "image/png", "image/gif", "image/webp", "image/avif"]

/** The address of an image, typed or from an upload to the store's own file storage. */
export const ImageInput = forwardRef(function ImageInput(
  { value, onChange, ...input }: { value: string; onChange: (url: string) => void },
  ref: Ref<HTMLInputElement>
): ReactNode {
  const t = useText()
  const upload = useImageUpload()
  const chooser = useRef<HTMLInputElement>(null)
  const send = (file: File): void => {
    if (TYPES.includes(file.type)) {
      upload.mutate(file, {
        onSuccess: (url) => onChange(url),
        onError: (it) => toast.error(it.message),
      })
    } else {
      toast.error(t("general.notAnImage", { name: file.name }))
    }
  }
  return (
    <div className="flex items-center gap-x-2">
      {value && value === upload.data && <Picture url={value} className="size-8" />}
      <div className="min-w-0 flex-1">
        <Input
          {...input}
          ref={ref}
          placeholder="https://"
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
      </div>
      <Button
        size="small"
        variant="secondary"
        type="button"
        className="shrink-0"
        isLoading={upload.isPending}
        onClick={() => chooser.current?.click()}
      >
        {t("general.upload")}
      </Button>
      <input
        ref={chooser}
        type="file"
        hidden
        accept={TYPES.join(",")}
        onChange={({ target }) => {
          if (target.files?.[0]) send(target.files[0])
          target.value = ""
        }}
      />
    </div>
  )
})

export function Picture({ url, className }: { url: string; className: string }): ReactNode {
  return <img src={url} alt="" className={`rounded-md border object-cover ${className}`} />
}
