import { ProgramView } from "medusa-plugin-loyalty-storefront/react"
import type { ReactElement } from "react"
import { useLoaded, Waiting } from "./loading"
import { loyalty } from "./medusa"
import type { PageProps } from "./session"

const loadProgram = () => loyalty("getProgram")

export function ProgramPage({ customer }: PageProps): ReactElement {
  const { data, error } = useLoaded(loadProgram)
  if (!data) return <Waiting error={error} />
  return (
    <>
      <h1>Our loyalty program</h1>
      <ProgramView data={data} joinUrl={customer ? undefined : "#register"} />
    </>
  )
}
