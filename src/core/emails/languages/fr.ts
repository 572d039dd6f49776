import type { Language } from "./language"

const HELLO = "Bonjour{% if first_name %} {{ first_name }}{% endif %},"

export const fr: Language = {
  model_translated: true,
  points_name: { one: "point", other: "points" },
  kinds: {
    points_earned: {
      subject: "Vous avez gagné {{ points }}",
      body: `${HELLO}

Vous avez gagné {{ points }} chez {{ store_name }}{% if offer_name %} grâce à «\u00a0{{ offer_name }}\u00a0»{% endif %}. Merci\u00a0!

Votre solde est maintenant de {{ balance }}.`,
      topic: "Vos gains",
    },
    points_expiring: {
      subject: "Utilisez {{ points }} avant le {{ expires_on }}",
      body: `${HELLO}

Vous avez {{ points }} dont la validité prend fin le {{ expires_on }}. Il est encore temps de vous faire plaisir chez {{ store_name }}.

Votre solde est de {{ balance }}.`,
      topic: "Un solde qui expire bientôt",
    },
    voucher_granted: {
      subject: "Un bon pour vous\u00a0: {{ voucher_name }}",
      body: `${HELLO}

Vous avez reçu un nouveau bon de {{ store_name }}\u00a0: {{ voucher_name }}.

Vous le trouverez dans votre compte.{% if expires_on %} Il expire le {{ expires_on }}.{% endif %}`,
      topic: "Les nouveaux bons",
    },
    voucher_expiring: {
      subject: "Votre bon expire le {{ expires_on }}",
      body: `${HELLO}

Vous n’avez pas encore utilisé votre bon «\u00a0{{ voucher_name }}\u00a0». Il expire le {{ expires_on }}.

Vous le trouverez dans votre compte {{ store_name }}.`,
      topic: "Les bons qui expirent bientôt",
    },
    tier_reached: {
      subject: "Vous avez atteint le niveau {{ tier_name }}",
      body: `${HELLO}

Félicitations\u00a0! Vous avez atteint le niveau {{ tier_name }} chez {{ store_name }} et profitez désormais de ses avantages.{% if expires_on %}

Vous le conservez au moins jusqu’au {{ expires_on }}.{% endif %}`,
      topic: "Un nouveau niveau",
    },
    tier_lapsing: {
      subject: "Votre niveau {{ tier_name }} prend fin le {{ expires_on }}",
      body: `${HELLO}

Votre niveau {{ tier_name }} chez {{ store_name }} prend fin le {{ expires_on }}.

Votre compte vous indique comment le conserver.`,
      topic: "Un niveau qui prend bientôt fin",
    },
    welcome: {
      subject: "Bienvenue dans le programme de fidélité {{ store_name }}",
      body: `${HELLO}

Nous sommes ravis de vous accueillir. En tant que membre, vous gagnez des {{ points_name }} lors de vos achats chez {{ store_name }}, à utiliser sur vos prochaines commandes.

Votre compte indique votre solde et ce qu’il vous permet d’obtenir.`,
      topic: "Bienvenue",
    },
    reward_reachable: {
      subject: "À votre portée\u00a0: {{ reward_name }}",
      body: `${HELLO}

Vous avez cumulé de quoi obtenir «\u00a0{{ reward_name }}\u00a0», pour {{ reward_cost }}.

Votre solde est de {{ balance }}. Profitez de votre récompense chez {{ store_name }} ou continuez à cumuler.`,
      topic: "Les récompenses à votre portée",
    },
    points_waiting: {
      subject: "Récupérez {{ points }} chez {{ store_name }}",
      body: `${HELLO}

Nous gardons {{ points }} pour vous chez {{ store_name }}.

Pour récupérer votre solde, créez un compte ou connectez-vous avec {{ email }}{% if must_verify %}, puis confirmez cette adresse{% endif %}.`,
      topic: "Un solde qui vous attend",
    },
  },
  frame: {
    visit: "Voir la boutique",
    claim: "Récupérer mon solde",
    balance: "Votre solde",
    code: "Code du bon",
    turnOff: "Ne plus recevoir ce type d’e-mail",
    turnOffInAccount: "Vous pouvez désactiver ces e-mails dans votre compte.",
  },
  page: {
    ask: "Désactiver ces e-mails\u00a0?",
    turnOff: "Désactiver",
    isOff: "Ces e-mails sont désactivés",
    othersStay: "Votre solde et vos autres e-mails restent inchangés.",
    turnOn: "Réactiver",
    invalid: "Ce lien ne fonctionne pas",
    why: "Il est peut-être incomplet ou provient d’un e-mail de test. Vous pouvez aussi désactiver les e-mails dans votre compte.",
  },
  sample: { first_name: "Camille", last_name: "Martin", reward: "Livraison offerte", tier: "Or" },
}
