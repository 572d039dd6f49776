export interface ListQuery<Sortable extends string> {
  /** By default 50. */
  limit?: number
  offset?: number
  order?: Sortable | `-${Sortable}`
}

export type List<Name extends string, Row> = Record<Name, Row[]> & {
  count: number
  offset: number
  limit: number
}
