import { Component, type ReactElement, type ReactNode } from "react"
import { classes } from "./parts"
import { useWords } from "./provider"

export function Unavailable({ className }: { className?: string }): ReactElement {
  const { t } = useWords()
  return (
    <p className={classes("loyalty loyalty-muted", className)} role="status">
      {t("unavailable")}
    </p>
  )
}

interface BoundaryProps {
  /** The parts are tried again when this changes. */
  data: unknown
  children: ReactNode
}

/** Keeps an answer that the kit cannot render, such as a proxy's own page, from ending the page. */
export class Boundary extends Component<BoundaryProps, { failed: boolean }> {
  override state = { failed: false }

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true }
  }

  override componentDidUpdate({ data }: BoundaryProps): void {
    if (this.state.failed && data !== this.props.data) this.setState({ failed: false })
  }

  override render(): ReactNode {
    return this.state.failed ? <Unavailable /> : this.props.children
  }
}
