/** A row that changed, and the thing that it is about. */
export interface Change {
  id: string
  subject_id: string
  at: Date
}

/** Both ends are included. It is in the form of Medusa's filters. */
export interface TimeSpan {
  $gte: Date
  $lte: Date
}

/** Lists the rows that changed in a time, by their id, after some id. */
export type ChangeSource<Row extends Change = Change> = (
  span: TimeSpan,
  afterId: string,
  limit: number
) => Promise<Row[]>
