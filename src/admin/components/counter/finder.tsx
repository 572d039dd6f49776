import { Camera as CameraIcon } from "@medusajs/icons"
import { Button, Input, Label } from "@medusajs/ui"
import { type ReactNode, type RefObject, useEffect, useId, useState } from "react"
import { useText } from "../../lib/text"
import { Camera, canScan } from "./camera"

const TAKES_KEYS = "input, textarea, [role=combobox], [role=listbox], [role=menu], [role$=dialog]"

/**
 * A scanner types wherever the cursor is. Outside a field its keys go to this one, and not to
 * Medusa's shortcuts, which would leave the page.
 */
function useScannerKeys(field: RefObject<HTMLInputElement>): void {
  useEffect(() => {
    const redirect = (event: KeyboardEvent): void => {
      const isShortcut = event.ctrlKey || event.metaKey || event.altKey
      const isTaken = event.target instanceof Element && event.target.closest(TAKES_KEYS)
      if (/^[\w+]$/.test(event.key) && !isShortcut && !isTaken) {
        event.stopPropagation()
        field.current?.focus()
      }
    }
    window.addEventListener("keydown", redirect, true)
    return () => window.removeEventListener("keydown", redirect, true)
  }, [field])
}

interface FinderProps {
  field: RefObject<HTMLInputElement>
  isBusy: boolean
  disabled: boolean
  onFind: (text: string) => void
}

/** The one field for all that names a customer. It empties itself, ready for the next scan. */
export function Finder({ field, isBusy, disabled, onFind }: FinderProps): ReactNode {
  const t = useText()
  const id = useId()
  const [text, setText] = useState("")
  const [isScanning, setIsScanning] = useState(false)
  useScannerKeys(field)

  const find = (wanted: string): void => {
    setText("")
    setIsScanning(false)
    if (wanted.trim()) {
      onFind(wanted.trim())
    }
  }
  return (
    <form
      className="flex flex-col gap-y-2"
      onSubmit={(event) => {
        event.preventDefault()
        find(text)
      }}
    >
      <Label htmlFor={id} size="small" weight="plus">
        {t("counter.findLabel")}
      </Label>
      <div className="flex gap-x-2 [&>div]:grow">
        <Input
          id={id}
          ref={field}
          className="h-10"
          autoFocus
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          enterKeyHint="search"
          maxLength={255}
          disabled={disabled}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <Button
          type="submit"
          size="large"
          variant="secondary"
          className="shrink-0"
          isLoading={isBusy && !text}
          disabled={disabled}
        >
          {t("counter.find")}
        </Button>
      </div>
      {canScan() && (
        <Button
          type="button"
          size="large"
          variant="secondary"
          className="w-full"
          disabled={disabled}
          onClick={() => setIsScanning(!isScanning)}
        >
          <CameraIcon />
          {t(isScanning ? "counter.stopCamera" : "counter.useCamera")}
        </Button>
      )}
      {isScanning && !disabled && <Camera onCode={find} />}
    </form>
  )
}
