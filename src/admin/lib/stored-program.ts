import { useQuery } from "@tanstack/react-query"
import { DEFAULT_SETTINGS } from "../../core/program"
import type { ProgramRules, Rate } from "../../wire/points"
import { keyOf } from "./queries"
import { get } from "./sdk"

type Basics = Pick<ProgramRules, "points_name" | "time_zone"> & { rates?: Rate[] | null }

/** Read once, and again after each write. Someone who may not read the program gets the defaults. */
export function useStoredProgram(): Basics {
  const { data = DEFAULT_SETTINGS } = useQuery<Basics>({
    queryKey: keyOf("stored-program"),
    staleTime: Infinity,
    queryFn: () =>
      get<{ program: Basics }>("/admin/loyalty/program").then(
        ({ program }) => program,
        () => DEFAULT_SETTINGS
      ),
  })
  return data
}
