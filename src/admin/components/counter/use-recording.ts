import { useRef, useState } from "react"
import { codeFrom } from "../../../core/rewards/vouchers"
import type { Purchase } from "../../../wire/points"
import { isReceiptTaken, type SaleBody, useRecordSale } from "../../api/counter"
import { useUnloadWarning } from "../../lib/forms"
import { useText } from "../../lib/text"

export interface Recording<Shown> {
  record: (sale: Sale, shown: Shown) => Promise<void>
  /** Sends again, unchanged, the sale that has had no answer. */
  retry: () => Promise<void>
  /** What staff saw of the sale that is on its way, or that has had no answer. */
  sent: Shown | null
  isSending: boolean
  refusal: { message: string } | null
}

type Sale = Omit<SaleBody, "external_id" | "idempotency_key"> & { receipt: string }

interface Handlers<Shown> {
  onLock: (isLocked: boolean) => void
  onRecorded: (purchase: Purchase, shown: Shown) => void
  onRefused: () => void
}

/** Records one sale at most once, however often its button is pressed and whatever answer is lost. */
export function useRecording<Shown>({
  onLock,
  onRecorded,
  onRefused,
}: Handlers<Shown>): Recording<Shown> {
  const t = useText()
  const write = useRecordSale()
  // It also stands for a missing receipt number, which the customer sees, so it is kept short.
  const [key] = useState(() => codeFrom(crypto.getRandomValues(new Uint8Array(12))))
  const [sent, setSent] = useState<{ body: SaleBody; shown: Shown } | null>(null)
  const [isSending, setIsSending] = useState(false)
  const [refusal, setRefusal] = useState<{ message: string } | null>(null)
  const isRunning = useRef(false)
  useUnloadWarning(sent !== null)

  const keep = (attempt: typeof sent): void => {
    setSent(attempt)
    onLock(attempt !== null)
  }
  const send = async (attempt: typeof sent, newReceipt?: string): Promise<void> => {
    if (!attempt || isRunning.current) return
    isRunning.current = true
    setIsSending(true)
    setRefusal(null)
    keep(attempt)
    let hasLeft = !newReceipt
    try {
      // The server would take the same sale under a used number for a retry, and record nothing.
      if (newReceipt && (await isReceiptTaken(newReceipt))) {
        throw new Error(t("counter.receiptTaken", { number: newReceipt }))
      }
      hasLeft = true
      const { purchase } = await write.mutateAsync(attempt.body)
      keep(null)
      onRecorded(purchase, attempt.shown)
    } catch (error) {
      const { status = 500, message = "" } = error as { status?: number; message?: string }
      if (!hasLeft || status < 500) {
        keep(null)
        setRefusal({ message })
        onRefused()
      }
    }
    isRunning.current = false
    setIsSending(false)
  }

  return {
    record: ({ receipt, ...sale }, shown) =>
      send(
        { body: { ...sale, external_id: receipt || key, idempotency_key: key }, shown },
        receipt
      ),
    retry: () => send(sent),
    sent: sent?.shown ?? null,
    isSending,
    refusal,
  }
}
