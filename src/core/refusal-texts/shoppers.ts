// Translated by a language model, and not checked by a native speaker.
import type { Translations } from "./patterns"

/** What a shopper is refused, online or at a till. */
export const SHOPPERS: Translations = {
  "This needs {needed:part}, but only {available:number} are available.": {
    de: "Das erfordert {needed}. Verfügbar: {available}.",
    fr: "Il faut {needed}. Solde disponible\u00a0: {available}.",
    es: "Se requiere un saldo de {needed}. Disponible: {available}.",
  },
  "At least {least:part} must be used at once, and this would use {used:number}.": {
    de: "Sie müssen mindestens {least} auf einmal einlösen, hier wären es {used}.",
    fr: "Il faut utiliser au moins {least} à la fois, et ce serait ici {used}.",
    es: "Hay que usar al menos {least} cada vez, y aquí serían {used}.",
  },
  "A balance of {balance:part} would pass the limit of {limit:number}.": {
    de: "Das Guthaben ({balance}) würde das Limit von {limit} überschreiten.",
    fr: "Un solde de {balance} dépasserait la limite de {limit}.",
    es: "Un saldo de {balance} superaría el límite de {limit}.",
  },
  "A gift card needs {cost:part} from paid orders, but only {paid:number} are.": {
    de: "Eine Geschenkkarte erfordert {cost} aus bezahlten Bestellungen. Vorhanden: {paid}.",
    fr: "Une carte cadeau exige {cost} provenant de commandes payées. Disponible\u00a0: {paid}.",
    es: "Una tarjeta de regalo requiere {cost} de pedidos pagados. Disponible: {paid}.",
  },
  "The loyalty program is turned off.": {
    de: "Das Treueprogramm ist ausgeschaltet.",
    fr: "Le programme de fidélité est désactivé.",
    es: "El programa de fidelidad está desactivado.",
  },
  "Points and rewards cannot be used in {currency:word}.": {
    de: "Punkte und Prämien sind in {currency} nicht einlösbar.",
    fr: "Les points et les récompenses ne sont pas utilisables en {currency}.",
    es: "No se pueden usar puntos ni recompensas en {currency}.",
  },
  "This account does not take part in the loyalty program.": {
    de: "Dieses Konto nimmt nicht am Treueprogramm teil.",
    fr: "Ce compte ne participe pas au programme de fidélité.",
    es: "Esta cuenta no participa en el programa de fidelidad.",
  },
  "The loyalty program does not apply in this sales channel.": {
    de: "Das Treueprogramm gilt in diesem Vertriebskanal nicht.",
    fr: "Le programme de fidélité ne s’applique pas à ce canal de vente.",
    es: "El programa de fidelidad no se aplica en este canal de venta.",
  },
  "Please review the cart's new total.": {
    de: "Bitte prüfen Sie die neue Summe des Warenkorbs.",
    fr: "Veuillez vérifier le nouveau total du panier.",
    es: "Revisa el nuevo total del carrito.",
  },
  "The points or rewards on this cart no longer give its discount. Apply them again.": {
    de: "Die Punkte oder Prämien in diesem Warenkorb ergeben nicht mehr seinen Rabatt. Lösen Sie sie erneut ein.",
    fr: "Les points ou récompenses de ce panier ne donnent plus sa remise. Appliquez-les à nouveau.",
    es: "El canje de puntos o recompensas de este carrito ya no da su descuento. Aplícalo de nuevo.",
  },
  "The total comes to {total:number}, not {expected:number}.": {
    de: "Die Summe beträgt {total}, nicht {expected}.",
    fr: "Le total est de {total}, et non de {expected}.",
    es: "El total es {total}, no {expected}.",
  },
  "The value of {name:part} comes to {now:number}, not {before:number}.": {
    de: "Der Wert hat sich von {before} auf {now} geändert ({name}).",
    fr: "La valeur est passée de {before} à {now} ({name}).",
    es: "El valor ha cambiado de {before} a {now} ({name}).",
  },
  "On {name:part}, {id:word} no longer comes to what was shown.": {
    de: "Die Einlösung {id} ergibt nicht mehr, was angezeigt wurde ({name}).",
    fr: "L’utilisation {id} ne donne plus ce qui était affiché ({name}).",
    es: "El canje {id} ya no da lo que se mostró ({name}).",
  },
  "Cart {id:word} is already completed.": {
    de: "Der Warenkorb {id} ist bereits abgeschlossen.",
    fr: "Le panier {id} est déjà validé.",
    es: "El carrito {id} ya está completado.",
  },
  "Shipping already has a promotion.": {
    de: "Für den Versand gilt bereits eine Aktion.",
    fr: "La livraison bénéficie déjà d’une promotion.",
    es: "El envío ya tiene una promoción.",
  },
  "The order has no line {id}.": {
    de: "Die Bestellung hat keine Position {id}.",
    fr: "La commande n’a pas de ligne {id}.",
    es: "El pedido no tiene la línea {id}.",
  },
  "The promotion {code} is only for members of its tier.": {
    de: "Die Aktion {code} gilt nur für Mitglieder ihrer Stufe.",
    fr: "La promotion {code} est réservée aux membres de son niveau.",
    es: "La promoción {code} es solo para los miembros de su nivel.",
  },
  "There is no reward or voucher {id}.": {
    de: "Es gibt keine Prämie und keinen Gutschein {id}.",
    fr: "Il n’existe ni récompense ni bon {id}.",
    es: "No existe la recompensa o el cupón {id}.",
  },
  '"{name}" now costs {cost:part}.': {
    de: "„{name}“ kostet jetzt {cost}.",
    fr: "«\u00a0{name}\u00a0» coûte désormais {cost}.",
    es: "«{name}» cuesta ahora {cost}.",
  },
  '"{name}" is for other products.': {
    de: "„{name}“ gilt für andere Produkte.",
    fr: "«\u00a0{name}\u00a0» concerne d’autres produits.",
    es: "«{name}» es para otros productos.",
  },
  '"{name}" is out of stock.': {
    de: "„{name}“ ist nicht auf Lager.",
    fr: "«\u00a0{name}\u00a0» est en rupture de stock.",
    es: "No quedan existencias de «{name}».",
  },
  'The order has no product that "{name}" replaces.': {
    de: "Die Bestellung enthält kein Produkt, das „{name}“ ersetzt.",
    fr: "La commande ne contient aucun produit que «\u00a0{name}\u00a0» remplace.",
    es: "El pedido no tiene ningún producto al que sustituya «{name}».",
  },
  '"{name}" has no product to give.': {
    de: "Das Produkt für „{name}“ gibt es nicht mehr.",
    fr: "Le produit de «\u00a0{name}\u00a0» n’existe plus.",
    es: "El producto de «{name}» ya no existe.",
  },
  '"{name}" gives a product that is not published.': {
    de: "Das Produkt für „{name}“ ist nicht veröffentlicht.",
    fr: "Le produit de «\u00a0{name}\u00a0» n’est pas publié.",
    es: "El producto de «{name}» no está publicado.",
  },
  '"{name}" gives a product that has no price in this region.': {
    de: "Das Produkt für „{name}“ hat in dieser Region keinen Preis.",
    fr: "Le produit de «\u00a0{name}\u00a0» n’a pas de prix dans cette région.",
    es: "El producto de «{name}» no tiene precio en esta región.",
  },
  '"{name}" has been discontinued.': {
    de: "„{name}“ wird nicht mehr angeboten.",
    fr: "«\u00a0{name}\u00a0» ne fait plus partie du programme.",
    es: "«{name}» ya no se ofrece.",
  },
  '"{name}" is not available yet.': {
    de: "„{name}“ ist noch nicht verfügbar.",
    fr: "«\u00a0{name}\u00a0» n’est pas encore disponible.",
    es: "«{name}» aún no está disponible.",
  },
  '"{name}" is no longer available.': {
    de: "„{name}“ ist nicht mehr verfügbar.",
    fr: "«\u00a0{name}\u00a0» n’est plus disponible.",
    es: "«{name}» ya no está disponible.",
  },
  '"{name}" has run out.': {
    de: "„{name}“ ist vergriffen.",
    fr: "Il ne reste plus de «\u00a0{name}\u00a0».",
    es: "«{name}» se ha agotado.",
  },
  '"{name}" has reached its limit.': {
    de: "Das Limit für „{name}“ ist erreicht.",
    fr: "«\u00a0{name}\u00a0» a atteint sa limite.",
    es: "«{name}» ha alcanzado su límite.",
  },
  '"{name}" has reached its limit for this customer.': {
    de: "Das Limit für „{name}“ ist für dieses Konto erreicht.",
    fr: "«\u00a0{name}\u00a0» a atteint sa limite pour ce compte.",
    es: "«{name}» ha alcanzado su límite para esta cuenta.",
  },
  '"{name}" has an age limit.': {
    de: "Für „{name}“ gilt eine Altersgrenze.",
    fr: "«\u00a0{name}\u00a0» a une limite d’âge.",
    es: "«{name}» tiene un límite de edad.",
  },
  '"{name}" is for other tiers or customer groups.': {
    de: "„{name}“ gilt für andere Stufen oder Kundengruppen.",
    fr: "«\u00a0{name}\u00a0» concerne d’autres niveaux ou groupes de clients.",
    es: "«{name}» es para otros niveles o grupos de clientes.",
  },
  '"{name}" is not available to this customer.': {
    de: "„{name}“ ist für dieses Konto nicht verfügbar.",
    fr: "«\u00a0{name}\u00a0» n’est pas disponible pour ce compte.",
    es: "«{name}» no está disponible para esta cuenta.",
  },
  '"{name}" must be activated first.': {
    de: "„{name}“ muss zuerst aktiviert werden.",
    fr: "Il faut d’abord activer «\u00a0{name}\u00a0».",
    es: "Primero hay que activar «{name}».",
  },
  '"{name}" has been activated by as many customers as it allows.': {
    de: "„{name}“ wurde schon so oft aktiviert wie möglich.",
    fr: "«\u00a0{name}\u00a0» a atteint son nombre maximum d’activations.",
    es: "«{name}» ha alcanzado su máximo de activaciones.",
  },
  '"{name}" cannot be bought with points.': {
    de: "„{name}“ gibt es nicht für Punkte.",
    fr: "«\u00a0{name}\u00a0» ne s’achète pas avec des points.",
    es: "«{name}» no se puede comprar con puntos.",
  },
  '"{name}" cannot be given at present.': {
    de: "„{name}“ kann zurzeit nicht vergeben werden.",
    fr: "«\u00a0{name}\u00a0» n’est pas disponible pour le moment.",
    es: "«{name}» no se puede conceder en este momento.",
  },
  '"{name}" is now in another account.': {
    de: "„{name}“ gehört jetzt zu einem anderen Konto.",
    fr: "«\u00a0{name}\u00a0» se trouve désormais sur un autre compte.",
    es: "«{name}» está ahora en otra cuenta.",
  },
  '"{name}" works only {own:part}, not {asked:part}.': {
    de: "„{name}“ gilt nur {own}, nicht {asked}.",
    fr: "«\u00a0{name}\u00a0» ne s’applique que {own}, et non {asked}.",
    es: "«{name}» solo vale {own}, no {asked}.",
  },
  '"{name}" is a gift card, and cannot be used in a purchase.': {
    de: "„{name}“ ist eine Geschenkkarte und lässt sich nicht bei einem Kauf einlösen.",
    fr: "«\u00a0{name}\u00a0» est une carte cadeau et ne s’obtient pas lors d’un achat.",
    es: "«{name}» es una tarjeta de regalo y no se puede canjear en una compra.",
  },
  '"{name}" is a gift card, which needs @medusajs/loyalty-plugin in the store.': {
    de: "„{name}“ ist eine Geschenkkarte, für die der Shop @medusajs/loyalty-plugin braucht.",
    fr: "«\u00a0{name}\u00a0» est une carte cadeau, pour laquelle la boutique a besoin de @medusajs/loyalty-plugin.",
    es: "«{name}» es una tarjeta de regalo, y la tienda necesita para ello @medusajs/loyalty-plugin.",
  },
  '"{name}" cannot be used in this sales channel.': {
    de: "„{name}“ ist in diesem Vertriebskanal nicht einlösbar.",
    fr: "«\u00a0{name}\u00a0» n’est pas utilisable sur ce canal de vente.",
    es: "«{name}» no se puede usar en este canal de venta.",
  },
  '"{name}" cannot be used in {currency:word}.': {
    de: "„{name}“ ist in {currency} nicht einlösbar.",
    fr: "«\u00a0{name}\u00a0» n’est pas utilisable en {currency}.",
    es: "«{name}» no se puede usar en {currency}.",
  },
  '"{name}" can be used only once in an order.': {
    de: "„{name}“ ist nur einmal pro Bestellung einlösbar.",
    fr: "«\u00a0{name}\u00a0» n’est utilisable qu’une fois par commande.",
    es: "«{name}» solo se puede usar una vez por pedido.",
  },
  '"{name}" can be used only {times:number} times in an order.': {
    de: "„{name}“ ist nur {times}-mal pro Bestellung einlösbar.",
    fr: "«\u00a0{name}\u00a0» n’est utilisable que {times} fois par commande.",
    es: "«{name}» solo se puede usar {times} veces por pedido.",
  },
  '"{name}" needs goods of {amount:money} or more.': {
    de: "„{name}“ erfordert einen Warenwert von mindestens {amount}.",
    fr: "«\u00a0{name}\u00a0» exige au moins {amount} d’articles.",
    es: "«{name}» requiere artículos por al menos {amount}.",
  },
  '"{name}" needs goods of {amount:money} or more to be used {times:number} times.': {
    de: "Um „{name}“ {times}-mal einzulösen, ist ein Warenwert von mindestens {amount} nötig.",
    fr: "Pour utiliser «\u00a0{name}\u00a0» {times} fois, il faut au moins {amount} d’articles.",
    es: "Para usar «{name}» {times} veces se requieren artículos por al menos {amount}.",
  },
  "This voucher has already been used.": {
    de: "Dieser Gutschein wurde bereits eingelöst.",
    fr: "Ce bon a déjà été utilisé.",
    es: "Este cupón ya se ha usado.",
  },
  "This voucher expired at {end:time}.": {
    de: "Dieser Gutschein ist abgelaufen ({end}).",
    fr: "Ce bon a expiré ({end}).",
    es: "Este cupón ha caducado ({end}).",
  },
  "This voucher was returned for its points.": {
    de: "Dieser Gutschein wurde gegen seine Punkte zurückgegeben.",
    fr: "Ce bon a été rendu contre ses points.",
    es: "Este cupón se devolvió a cambio de sus puntos.",
  },
  "This voucher is being used in another checkout.": {
    de: "Dieser Gutschein wird gerade bei einem anderen Kauf eingelöst.",
    fr: "Ce bon est en cours d’utilisation pour une autre commande.",
    es: "Este cupón se está usando en otra compra.",
  },
  "This voucher is listed twice.": {
    de: "Dieser Gutschein ist doppelt aufgeführt.",
    fr: "Ce bon figure deux fois.",
    es: "Este cupón aparece dos veces.",
  },
  "This redemption cannot be returned: it has already been returned.": {
    de: "Diese Prämie wurde bereits zurückgegeben.",
    fr: "Cette récompense a déjà été rendue.",
    es: "Esta recompensa ya se ha devuelto.",
  },
  "This redemption cannot be returned: one of its vouchers is {state:part}.": {
    de: "Diese Prämie lässt sich nicht zurückgeben: Einer ihrer Gutscheine ist {state}.",
    fr: "Cette récompense ne peut pas être rendue\u00a0: l’un de ses bons est {state}.",
    es: "Esta recompensa no se puede devolver: uno de sus cupones está {state}.",
  },
  "There is no such referral code.": {
    de: "Diesen Empfehlungscode gibt es nicht.",
    fr: "Ce code de parrainage n’existe pas.",
    es: "Ese código de recomendación no existe.",
  },
  "You cannot use your own referral code.": {
    de: "Sie können Ihren eigenen Empfehlungscode nicht verwenden.",
    fr: "Vous ne pouvez pas utiliser votre propre code de parrainage.",
    es: "No puedes usar tu propio código de recomendación.",
  },
  "You cannot use the referral code of your own email address.": {
    de: "Sie können den Empfehlungscode Ihrer eigenen E-Mail-Adresse nicht verwenden.",
    fr: "Vous ne pouvez pas utiliser le code de parrainage de votre propre adresse e-mail.",
    es: "No puedes usar el código de recomendación de tu propio correo.",
  },
  "You have already used another referral code.": {
    de: "Sie haben bereits einen anderen Empfehlungscode verwendet.",
    fr: "Vous avez déjà utilisé un autre code de parrainage.",
    es: "Ya has usado otro código de recomendación.",
  },
  "A referral code has already been used with this email address.": {
    de: "Mit dieser E-Mail-Adresse wurde bereits ein Empfehlungscode verwendet.",
    fr: "Un code de parrainage a déjà été utilisé avec cette adresse e-mail.",
    es: "Ya se ha usado un código de recomendación con este correo.",
  },
  "This code belongs to someone who joined through you.": {
    de: "Dieser Code gehört einer Person, die Sie geworben haben.",
    fr: "Ce code appartient à l’un de vos filleuls.",
    es: "Este código es de alguien que se unió gracias a ti.",
  },
  "A referral code must be entered before the first order.": {
    de: "Ein Empfehlungscode muss vor der ersten Bestellung eingegeben werden.",
    fr: "Un code de parrainage doit être saisi avant la première commande.",
    es: "El código de recomendación debe introducirse antes del primer pedido.",
  },
  "The birthday is set to {birthday:word}, and only staff can change it.": {
    de: "Als Geburtstag ist {birthday} gespeichert, und nur der Shop kann das ändern.",
    fr: "La date de naissance enregistrée est {birthday}, et seule la boutique peut la modifier.",
    es: "El cumpleaños guardado es {birthday}, y solo la tienda puede cambiarlo.",
  },
  "This account has no voucher with that code.": {
    de: "Dieses Konto hat keinen Gutschein mit diesem Code.",
    fr: "Ce compte n’a aucun bon avec ce code.",
    es: "Esta cuenta no tiene ningún cupón con ese código.",
  },
}
