/** A row that changed. `subject_id` is the order, customer or purchase that it belongs to. */
export interface Change {
  id: string
  subject_id: string
  at: Date
}

/** A time span that includes both ends, in the form of Medusa's filters. */
export interface TimeSpan {
  $gte: Date
  $lte: Date
}

/** Lists the rows that changed in a time span, sorted by id, starting after `afterId`. */
export type ChangeSource<Row extends Change = Change> = (
  span: TimeSpan,
  afterId: string,
  limit: number
) => Promise<Row[]>
