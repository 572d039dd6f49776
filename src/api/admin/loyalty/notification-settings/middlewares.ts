import {
  notificationChanges,
  previewBody,
  testBody,
} from "../../../../operations/notifications/schemas"
import { adminRoute, type GuardedRoute } from "../../../utils/routes"

const PATH = "/admin/loyalty/notification-settings"

export const notificationRoutes: GuardedRoute[] = [
  adminRoute("GET", PATH),
  adminRoute("POST", PATH, { body: notificationChanges, sizeLimit: "2mb" }),
  adminRoute("GET", `${PATH}/status`),
  adminRoute("POST", `${PATH}/preview`, { body: previewBody, readOnly: true }),
  adminRoute("POST", `${PATH}/test`, { body: testBody }),
]
