import type { Language } from "./language"

const HELLO = "Hello{% if first_name %} {{ first_name }}{% endif %},"

export const en: Language = {
  model_translated: false,
  points_name: { one: "point", other: "points" },
  kinds: {
    points_earned: {
      subject: "You earned {{ points }}",
      body: `${HELLO}

You have earned {{ points }} at {{ store_name }}{% if offer_name %} with “{{ offer_name }}”{% endif %}. Thank you!

Your balance is now {{ balance }}.`,
      topic: "What you earn",
    },
    points_expiring: {
      subject: "Use your {{ points }} before {{ expires_on }}",
      body: `${HELLO}

You have {{ points }} that will expire on {{ expires_on }}. There is still time to treat yourself at {{ store_name }}.

Your balance is {{ balance }}.`,
      topic: "What is about to expire in your balance",
    },
    voucher_granted: {
      subject: "A voucher for you: {{ voucher_name }}",
      body: `${HELLO}

You have a new voucher from {{ store_name }}: {{ voucher_name }}.

You will find it in your account.{% if expires_on %} It expires on {{ expires_on }}.{% endif %}`,
      topic: "New vouchers",
    },
    voucher_expiring: {
      subject: "Your voucher expires on {{ expires_on }}",
      body: `${HELLO}

You have not used your voucher “{{ voucher_name }}” yet. It expires on {{ expires_on }}.

You will find it in your account at {{ store_name }}.`,
      topic: "Vouchers that are about to expire",
    },
    tier_reached: {
      subject: "You have reached {{ tier_name }}",
      body: `${HELLO}

Congratulations! You have reached the {{ tier_name }} tier at {{ store_name }}, and its benefits are now yours.{% if expires_on %}

You keep it until at least {{ expires_on }}.{% endif %}`,
      topic: "Reaching a tier",
    },
    tier_lapsing: {
      subject: "Your {{ tier_name }} tier ends on {{ expires_on }}",
      body: `${HELLO}

Your {{ tier_name }} tier at {{ store_name }} ends on {{ expires_on }}.

Your account shows what it takes to keep it.`,
      topic: "A tier that is about to end",
    },
    welcome: {
      subject: "Welcome to the {{ store_name }} loyalty program",
      body: `${HELLO}

We are glad to have you. As a member, you earn {{ points_name }} when you shop at {{ store_name }}, and can spend them on later orders.

Your account shows your balance and what you can get for it.`,
      topic: "Welcome",
    },
    reward_reachable: {
      subject: "You can now get {{ reward_name }}",
      body: `${HELLO}

You have saved up enough for “{{ reward_name }}”, which costs {{ reward_cost }}.

Your balance is {{ balance }}. Get your reward at {{ store_name }}, or keep saving.`,
      topic: "Rewards within reach",
    },
    points_waiting: {
      subject: "Claim your {{ points }} at {{ store_name }}",
      body: `${HELLO}

We are keeping {{ points }} for you at {{ store_name }}.

To claim your balance, create an account or sign in with {{ email }}{% if must_verify %}, and verify that address{% endif %}.`,
      topic: "A balance that waits to be claimed",
    },
  },
  frame: {
    visit: "Visit the store",
    claim: "Claim now",
    balance: "Your balance",
    code: "Voucher code",
    turnOff: "Turn off emails like this one",
    turnOffInAccount: "You can turn these emails off in your account.",
  },
  page: {
    ask: "Turn off these emails?",
    turnOff: "Turn off",
    isOff: "These emails are turned off",
    othersStay: "Your balance and your other emails stay as they are.",
    turnOn: "Turn back on",
    invalid: "This link does not work",
    why: "It may be incomplete, or come from a test email. You can also turn emails off in your account.",
  },
  sample: { first_name: "Alex", last_name: "Taylor", reward: "Free shipping", tier: "Gold" },
}
