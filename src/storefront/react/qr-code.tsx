import type { ReactElement } from "react"
import { useWords } from "./provider"
import { useAnswer } from "./use-answer"

/** The white margin that a scanner needs, in the code's own squares. */
const MARGIN = 4

interface Drawing {
  size: number
  path: string
}

/** The library is loaded only by a page that shows a code. If that fails, the text remains. */
async function draw(text: string): Promise<Drawing | null> {
  try {
    const { generate } = await import("lean-qr")
    const code = generate(text)
    let path = ""
    for (let y = 0; y < code.size; y++) {
      for (let x = 0; x < code.size; x++) {
        if (code.get(x, y)) path += `M${x + MARGIN} ${y + MARGIN}h1v1h-1z`
      }
    }
    return { size: code.size + 2 * MARGIN, path }
  } catch (error) {
    console.error(error)
    return null
  }
}

/** A code for staff to scan, with its text beside it. It is black on white in every theme. */
export function QrCode({ code }: { code: string }): ReactElement {
  const { t } = useWords()
  const drawing = useAnswer([code], () => draw(code))
  return (
    <div className="loyalty-qr">
      {drawing !== null && (
        <svg
          role={drawing && "img"}
          aria-label={drawing && t("qrCode")}
          width={148}
          height={148}
          viewBox={drawing && `0 0 ${drawing.size} ${drawing.size}`}
          shapeRendering="crispEdges"
          // Keeps a browser's own dark mode, or a contrast theme, from changing the colours.
          style={{ colorScheme: "only light", forcedColorAdjust: "none" }}
        >
          <rect width="100%" height="100%" fill="#fff" />
          <path d={drawing?.path} fill="#000" />
        </svg>
      )}
      <code className="loyalty-code">{code}</code>
    </div>
  )
}
