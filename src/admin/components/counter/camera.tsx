import { type ReactNode, useEffect, useRef, useState } from "react"
import { useText } from "../../lib/text"
import { Refusal } from "../parts"

const LOOK_EVERY_MS = 150

/** Not yet among TypeScript's types for the browser. */
declare class BarcodeDetector {
  constructor(options: { formats: string[] })
  detect(source: HTMLVideoElement): Promise<{ rawValue: string }[]>
}

/** A page on plain HTTP gets no camera. */
export function canScan(): boolean {
  return "BarcodeDetector" in window && "mediaDevices" in navigator
}

/** Shows what the camera sees, until it sees a QR code. */
export function Camera({ onCode }: { onCode: (code: string) => void }): ReactNode {
  const t = useText()
  const video = useRef<HTMLVideoElement>(null)
  const [hasFailed, setHasFailed] = useState(false)
  const report = useRef(onCode)
  useEffect(() => void (report.current = onCode))

  useEffect(() => {
    let isOpen = true
    const watch = async (screen: HTMLVideoElement): Promise<void> => {
      const detector = new BarcodeDetector({ formats: ["qr_code"] })
      const stream = await navigator.mediaDevices.getUserMedia({
        video: { facingMode: "environment" },
      })
      try {
        screen.srcObject = stream
        while (isOpen) {
          const [code] =
            screen.readyState >= screen.HAVE_CURRENT_DATA ? await detector.detect(screen) : []
          if (code && isOpen) {
            return report.current(code.rawValue)
          }
          await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS))
        }
      } finally {
        stream.getTracks().forEach((track) => track.stop())
      }
    }
    if (video.current) {
      watch(video.current).catch(() => isOpen && setHasFailed(true))
    }
    return () => void (isOpen = false)
  }, [])

  return hasFailed ? (
    <Refusal error={{ message: t("counter.cameraFailed") }} />
  ) : (
    <video ref={video} autoPlay muted playsInline className="max-h-64 w-full rounded-lg bg-black" />
  )
}
