import { keepPreviousData, useMutation, useQuery, type UseQueryResult } from "@tanstack/react-query"
import type { Email } from "../../core/emails/email"
import type { NotificationSettings, SomeSettings } from "../../core/notices"
import type { NotificationStatus } from "../../operations/notifications/status"
import type { NotificationKind } from "../../wire/offers"
import { keyOf, useWrite } from "../lib/queries"
import { post } from "../lib/sdk"
import { LOYALTY, useRead, type Write } from "./resource"

const PATH = `${LOYALTY}/notification-settings`

/** An email as it is being written. Without a subject or a body, it has the saved one. */
export interface Draft {
  kind: NotificationKind
  locale: string
  subject?: string
  body?: string
}

export function useNotificationSettings(): UseQueryResult<{
  notification_settings: NotificationSettings
}> {
  return useRead(PATH)
}

export function useSaveNotificationSettings(): Write<SomeSettings> {
  return useWrite((settings) => post(PATH, settings))
}

export function useNotificationStatus(): UseQueryResult<{ status: NotificationStatus }> {
  return useRead(`${PATH}/status`)
}

export function useEmailPreview(draft: Draft): UseQueryResult<Email> {
  return useQuery({
    queryKey: keyOf("email-preview", draft),
    queryFn: () => post<Email>(`${PATH}/preview`, draft),
    placeholderData: keepPreviousData,
    retry: false,
  })
}

export function useSendTestEmail(): Write<Draft, { to: string }> {
  return useMutation({ mutationFn: (draft) => post(`${PATH}/test`, draft) })
}
