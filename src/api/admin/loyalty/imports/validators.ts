import { listQuery } from "../../../utils/lists"

export const jobsQuery = listQuery("created_at")

/** Problems are always listed in the order of the file. */
export const problemsQuery = listQuery("row").omit({ order: true })
