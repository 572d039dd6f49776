import { listQuery } from "../../../utils/lists"

export const jobsQuery = listQuery("created_at")

/** They come in the order of the file. */
export const problemsQuery = listQuery("row").omit({ order: true })
