import { useEffect, useRef } from "react"

/** Lets an effect use the newest value without running again when it changes. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const ref = useRef(value)
  useEffect(() => {
    ref.current = value
  })
  return ref
}
