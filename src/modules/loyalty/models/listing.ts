import { model } from "@medusajs/framework/utils"

/** What rewards and offers share. PostgreSQL derives these columns from the row's `definition`. */
export const LISTING_FIELDS = {
  name: model.text().searchable(),
  description: model.text().nullable(),
  fine_print: model.text().nullable(),
  image_url: model.text().nullable(),
  translations: model.json(),
  category: model.text().nullable(),
  external_id: model.text().nullable(),
  metadata: model.json().nullable(),
  publish_at: model.dateTime().nullable(),
  expire_at: model.dateTime().nullable(),
  discontinued: model.boolean(),
  requires_activation: model.boolean(),
  min_order_values: model.json(),
  sales_channel_ids: model.json<string[]>(),
  audience: model.json(),
  limits: model.json(),
}
