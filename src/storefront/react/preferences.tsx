import { type ReactElement, useState } from "react"
import { isRefused, type NotificationKind, type Profile, type ProfileChanges } from "../client"
import { Button, RefusalNote, Section, type SectionProps } from "./parts"
import { useWords } from "./provider"
import { useAction } from "./use-action"

export interface PreferencesProps extends SectionProps {
  /** From `getProfile`. */
  profile: Profile
  /** The program's `notification_kinds`. By default every kind. */
  kinds?: NotificationKind[]
  /** False for a customer whom the store has excluded, or while the program is off. */
  canLeave?: boolean
  /** Calls `updateProfile`. */
  onSave(body: ProfileChanges): Promise<unknown>
  /** Calls `getData`. Its answer is saved as a file. */
  onDownload?(): Promise<unknown>
}

/** Which notices a customer gets, whether they take part, and a copy of their data. */
export function Preferences(props: PreferencesProps): ReactElement | null {
  const { profile, kinds, canLeave = true, onSave, onDownload, ...section } = props
  const { t } = useWords()
  const action = useAction()
  const [isAsking, setIsAsking] = useState(false)
  const { notifications, opted_out } = profile
  const sent = kinds ?? (Object.keys(notifications) as NotificationKind[])
  // Whoever sees this has had their welcome.
  const shown = opted_out ? [] : sent.filter((kind) => kind !== "welcome")
  const save = (body: ProfileChanges): Promise<boolean> => action.run(() => onSave(body))
  if (shown.length === 0 && !canLeave && !onDownload) return null

  async function toggleMembership(): Promise<void> {
    if (!opted_out && !isAsking) return setIsAsking(true)
    if (await save({ opted_out: !opted_out })) setIsAsking(false)
  }

  return (
    <Section name="preferences" title={t("preferences.title")} {...section}>
      {shown.length > 0 && (
        <fieldset className="loyalty-stack loyalty-choices">
          <legend className="loyalty-muted">{t("preferences.notices")}</legend>
          {shown.map((kind) => (
            <Notice key={kind} kind={kind} on={notifications[kind]} onSave={onSave} />
          ))}
        </fieldset>
      )}
      {canLeave && (
        <>
          <p className="loyalty-muted" role="status">
            {opted_out ? t("preferences.left") : isAsking && t("preferences.leaveWarning")}
          </p>
          {/* One button for all three, so that it keeps the keyboard's focus. */}
          <div className="loyalty-actions">
            <Button quiet={!opted_out && !isAsking} off={action.busy} onClick={toggleMembership}>
              {t(
                opted_out
                  ? "preferences.rejoin"
                  : isAsking
                    ? "preferences.confirmLeave"
                    : "preferences.leave"
              )}
            </Button>
            {isAsking && !opted_out && (
              <Button quiet onClick={() => setIsAsking(false)}>
                {t("preferences.stay")}
              </Button>
            )}
          </div>
        </>
      )}
      {onDownload && (
        <Button
          className="loyalty-link"
          off={action.busy}
          onClick={() => action.run(() => download(onDownload))}
        >
          {t("preferences.download")}
        </Button>
      )}
      <RefusalNote refusal={action.refusal} />
    </Section>
  )
}

/** Each saves on its own, so that several can be changed in quick succession. */
function Notice({
  kind,
  on,
  onSave,
}: Pick<PreferencesProps, "onSave"> & { kind: NotificationKind; on: boolean }): ReactElement {
  const { t } = useWords()
  const action = useAction()
  const [wanted, setWanted] = useState(on)
  return (
    <>
      <label>
        <input
          type="checkbox"
          checked={action.busy ? wanted : on}
          onChange={() =>
            action.run(() => {
              setWanted(!on)
              return onSave({ notifications: { [kind]: !on } })
            })
          }
        />
        {t(`preferences.${kind}`)}
      </label>
      <RefusalNote refusal={action.refusal} />
    </>
  )
}

/** A plain link would reach the store without the customer's sign-in. */
async function download(load: () => Promise<unknown>): Promise<unknown> {
  const data = await load()
  if (isRefused(data)) return data
  const file = new Blob([JSON.stringify(data, null, 2)], { type: "application/json" })
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement("a"), { href, download: "loyalty-data.json" }).click()
  // Safari reads the file only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
  return data
}
