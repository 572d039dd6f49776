import type { Language } from "./language"

const HELLO = "Guten Tag{% if first_name %} {{ first_name }}{% endif %},"

export const de: Language = {
  model_translated: true,
  points_name: { one: "Punkt", other: "Punkte" },
  kinds: {
    points_earned: {
      subject: "Sie haben {{ points }} gesammelt",
      body: `${HELLO}

Sie haben bei {{ store_name }}{% if offer_name %} mit „{{ offer_name }}“{% endif %} {{ points }} gesammelt. Vielen Dank!

Ihr Guthaben beträgt jetzt {{ balance }}.`,
      topic: "Neues Guthaben",
    },
    points_expiring: {
      subject: "Lösen Sie {{ points }} vor dem {{ expires_on }} ein",
      body: `${HELLO}

am {{ expires_on }} verfällt Guthaben auf Ihrem Konto: {{ points }}. Noch ist Zeit, sich bei {{ store_name }} etwas zu gönnen.

Ihr Guthaben beträgt insgesamt {{ balance }}.`,
      topic: "Guthaben, das bald verfällt",
    },
    voucher_granted: {
      subject: "Ein Gutschein für Sie: {{ voucher_name }}",
      body: `${HELLO}

Sie haben einen neuen Gutschein von {{ store_name }}: {{ voucher_name }}.

Sie finden ihn in Ihrem Konto.{% if expires_on %} Er läuft am {{ expires_on }} ab.{% endif %}`,
      topic: "Neue Gutscheine",
    },
    voucher_expiring: {
      subject: "Ihr Gutschein läuft am {{ expires_on }} ab",
      body: `${HELLO}

Sie haben Ihren Gutschein „{{ voucher_name }}“ noch nicht eingelöst. Er läuft am {{ expires_on }} ab.

Sie finden ihn in Ihrem Konto bei {{ store_name }}.`,
      topic: "Gutscheine, die bald ablaufen",
    },
    tier_reached: {
      subject: "Sie haben die Stufe {{ tier_name }} erreicht",
      body: `${HELLO}

herzlichen Glückwunsch! Sie haben bei {{ store_name }} die Stufe {{ tier_name }} erreicht und genießen ab sofort ihre Vorteile.{% if expires_on %}

Sie behalten die Stufe mindestens bis zum {{ expires_on }}.{% endif %}`,
      topic: "Eine neue Stufe",
    },
    tier_lapsing: {
      subject: "Ihre Stufe {{ tier_name }} endet am {{ expires_on }}",
      body: `${HELLO}

Ihre Stufe {{ tier_name }} bei {{ store_name }} endet am {{ expires_on }}.

In Ihrem Konto sehen Sie, wie Sie die Stufe behalten.`,
      topic: "Eine Stufe, die bald endet",
    },
    welcome: {
      subject: "Willkommen im Treueprogramm von {{ store_name }}",
      body: `${HELLO}

schön, dass Sie dabei sind. Als Mitglied sammeln Sie beim Einkauf bei {{ store_name }} {{ points_name }} und können diese bei späteren Bestellungen einlösen.

In Ihrem Konto sehen Sie Ihr Guthaben und was Sie dafür bekommen.`,
      topic: "Begrüßung",
    },
    reward_reachable: {
      subject: "Jetzt für Sie einlösbar: {{ reward_name }}",
      body: `${HELLO}

Sie haben genug für „{{ reward_name }}“ gesammelt. Die Prämie kostet {{ reward_cost }}.

Ihr Guthaben beträgt {{ balance }}. Holen Sie sich die Prämie bei {{ store_name }} oder sammeln Sie weiter.`,
      topic: "Erreichbare Prämien",
    },
    points_waiting: {
      subject: "Sichern Sie sich {{ points }} bei {{ store_name }}",
      body: `${HELLO}

wir halten bei {{ store_name }} {{ points }} für Sie bereit.

Um Ihr Guthaben zu erhalten, erstellen Sie ein Konto oder melden Sie sich mit {{ email }} an{% if must_verify %} und bestätigen Sie diese Adresse{% endif %}.`,
      topic: "Guthaben, das auf Sie wartet",
    },
  },
  frame: {
    visit: "Zum Shop",
    claim: "Jetzt sichern",
    balance: "Ihr Guthaben",
    code: "Gutscheincode",
    turnOff: "E-Mails dieser Art abbestellen",
    turnOffInAccount: "Sie können diese E-Mails in Ihrem Konto abbestellen.",
  },
  page: {
    ask: "Diese E-Mails abbestellen?",
    turnOff: "Abbestellen",
    isOff: "Diese E-Mails sind abbestellt",
    othersStay: "Ihr Guthaben und Ihre anderen E-Mails bleiben unverändert.",
    turnOn: "Wieder erhalten",
    invalid: "Dieser Link funktioniert nicht",
    why: "Er ist vielleicht unvollständig oder stammt aus einer Test-E-Mail. Sie können E-Mails auch in Ihrem Konto abbestellen.",
  },
  sample: {
    first_name: "Alex",
    last_name: "Schneider",
    reward: "Kostenloser Versand",
    tier: "Gold",
  },
}
