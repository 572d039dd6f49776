import type { Language } from "./language"

const HELLO = "Hola{% if first_name %}, {{ first_name }}{% endif %}:"

export const es: Language = {
  model_translated: true,
  points_name: { one: "punto", other: "puntos" },
  kinds: {
    points_earned: {
      subject: "Has ganado {{ points }}",
      body: `${HELLO}

Has ganado {{ points }} en {{ store_name }}{% if offer_name %} con «{{ offer_name }}»{% endif %}. ¡Gracias!

Ahora tu saldo es de {{ balance }}.`,
      topic: "Lo que ganas",
    },
    points_expiring: {
      subject: "Usa {{ points }} antes del {{ expires_on }}",
      body: `${HELLO}

Tienes {{ points }} cuya validez termina el {{ expires_on }}. Aún estás a tiempo de darte un capricho en {{ store_name }}.

Tu saldo es de {{ balance }}.`,
      topic: "Saldo a punto de caducar",
    },
    voucher_granted: {
      subject: "Un cupón para ti: {{ voucher_name }}",
      body: `${HELLO}

Tienes un cupón nuevo de {{ store_name }}: {{ voucher_name }}.

Lo encontrarás en tu cuenta.{% if expires_on %} Caduca el {{ expires_on }}.{% endif %}`,
      topic: "Cupones nuevos",
    },
    voucher_expiring: {
      subject: "Tu cupón caduca el {{ expires_on }}",
      body: `${HELLO}

Todavía no has usado tu cupón «{{ voucher_name }}». Caduca el {{ expires_on }}.

Lo encontrarás en tu cuenta de {{ store_name }}.`,
      topic: "Cupones a punto de caducar",
    },
    tier_reached: {
      subject: "Has alcanzado el nivel {{ tier_name }}",
      body: `${HELLO}

¡Enhorabuena! Has alcanzado el nivel {{ tier_name }} en {{ store_name }} y ya disfrutas de sus ventajas.{% if expires_on %}

Lo conservarás al menos hasta el {{ expires_on }}.{% endif %}`,
      topic: "Un nivel nuevo",
    },
    tier_lapsing: {
      subject: "Tu nivel {{ tier_name }} termina el {{ expires_on }}",
      body: `${HELLO}

Tu nivel {{ tier_name }} en {{ store_name }} termina el {{ expires_on }}.

En tu cuenta verás qué necesitas para conservarlo.`,
      topic: "Un nivel a punto de terminar",
    },
    welcome: {
      subject: "Te damos la bienvenida al programa de fidelidad de {{ store_name }}",
      body: `${HELLO}

Nos alegra tenerte aquí. Como miembro, ganas {{ points_name }} al comprar en {{ store_name }} para usar en tus próximos pedidos.

En tu cuenta verás tu saldo y lo que puedes conseguir con él.`,
      topic: "Bienvenida",
    },
    reward_reachable: {
      subject: "Ya puedes conseguir {{ reward_name }}",
      body: `${HELLO}

Has acumulado lo suficiente para «{{ reward_name }}», que cuesta {{ reward_cost }}.

Tu saldo es de {{ balance }}. Consigue tu recompensa en {{ store_name }} o sigue acumulando.`,
      topic: "Recompensas a tu alcance",
    },
    points_waiting: {
      subject: "Reclama {{ points }} en {{ store_name }}",
      body: `${HELLO}

Te guardamos {{ points }} en {{ store_name }}.

Para reclamar tu saldo, crea una cuenta o inicia sesión con {{ email }}{% if must_verify %} y verifica esa dirección{% endif %}.`,
      topic: "Saldo pendiente de reclamar",
    },
  },
  frame: {
    visit: "Ir a la tienda",
    claim: "Reclamar ahora",
    balance: "Tu saldo",
    code: "Código del cupón",
    turnOff: "Dejar de recibir correos como este",
    turnOffInAccount: "Puedes desactivar estos correos en tu cuenta.",
  },
  page: {
    ask: "¿Desactivar estos correos?",
    turnOff: "Desactivar",
    isOff: "Estos correos están desactivados",
    othersStay: "Tu saldo y tus demás correos no cambian.",
    turnOn: "Volver a activar",
    invalid: "Este enlace no funciona",
    why: "Puede que esté incompleto o que proceda de un correo de prueba. También puedes desactivar los correos en tu cuenta.",
  },
  sample: { first_name: "Álex", last_name: "García", reward: "Envío gratis", tier: "Oro" },
}
