// Translated by a language model, and not checked by a native speaker.
import type { Translations } from "./patterns"

/** What staff are refused in the dashboard. */
export const STAFF: Translations = {
  "{kind:part} {id:word} was not found.": {
    de: "{kind} {id} wurde nicht gefunden.",
    fr: "{kind} {id} introuvable.",
    es: "{kind} {id}: no se ha encontrado.",
  },
  '"{key}" was already used for a different request.': {
    de: "„{key}“ wurde bereits für eine andere Anfrage verwendet.",
    fr: "«\u00a0{key}\u00a0» a déjà servi pour une autre requête.",
    es: "«{key}» ya se ha usado para otra solicitud.",
  },
  "A refund of {amount:number} is more than the {left:number} left on the purchase.": {
    de: "Eine Erstattung von {amount} übersteigt den Restbetrag des Kaufs von {left}.",
    fr: "Un remboursement de {amount} dépasse le reste de l’achat, qui est de {left}.",
    es: "Un reembolso de {amount} supera lo que queda de la compra, que es {left}.",
  },
  "{asked:number} of line {id:word} cannot be returned: only {left:number} are left.": {
    de: "Von Position {id} lassen sich nicht {asked} retournieren. Übrig: {left}.",
    fr: "Impossible de retourner {asked} de la ligne {id}\u00a0: il n’en reste que {left}.",
    es: "No se pueden devolver {asked} de la línea {id}. Quedan: {left}.",
  },
  "{asked:part} cannot be given back: only {spent:number} are still spent on the purchase.": {
    de: "Sie können nicht {asked} zurückgeben. Für den Kauf noch eingelöst: {spent}.",
    fr: "Impossible de restituer {asked}. Encore dépensé sur cet achat\u00a0: {spent}.",
    es: "No es posible devolver {asked}. Canjeado aún en esta compra: {spent}.",
  },
  "Purchase {id:word} follows order {order:word}: refund that order instead.": {
    de: "Der Kauf {id} gehört zur Bestellung {order}. Erstatten Sie stattdessen diese Bestellung.",
    fr: "L’achat {id} suit la commande {order}\u00a0: remboursez plutôt cette commande.",
    es: "La compra {id} sigue al pedido {order}: reembolsa ese pedido.",
  },
  "A purchase made outside Medusa has no returns, only refunds.": {
    de: "Für einen Kauf außerhalb von Medusa gibt es keine Retouren, nur Erstattungen.",
    fr: "Un achat fait hors de Medusa n’a pas de retours, seulement des remboursements.",
    es: "Una compra hecha fuera de Medusa no tiene devoluciones, solo reembolsos.",
  },
  "Customer {id:word} is a guest. Merge into a registered customer.": {
    de: "Der Kunde {id} ist ein Gast. Wählen Sie als Ziel einen registrierten Kunden.",
    fr: "Le client {id} est un invité. Fusionnez vers un client inscrit.",
    es: "El cliente {id} es un invitado. Fusiona con un cliente registrado.",
  },
  "Customer {id:word} is a guest. Only a registered customer holds a tier.": {
    de: "Der Kunde {id} ist ein Gast. Nur registrierte Kunden haben eine Stufe.",
    fr: "Le client {id} est un invité. Seul un client inscrit a un niveau.",
    es: "El cliente {id} es un invitado. Solo los clientes registrados tienen nivel.",
  },
  "Customer {id:word} does not take part in the program. Let them back in before merging.": {
    de: "Der Kunde {id} nimmt nicht am Programm teil. Nehmen Sie ihn vor dem Zusammenführen wieder auf.",
    fr: "Le client {id} ne participe pas au programme. Réintégrez-le avant de fusionner.",
    es: "El cliente {id} no participa en el programa. Readmítelo antes de fusionar.",
  },
  "An account cannot be merged into itself.": {
    de: "Ein Konto lässt sich nicht mit sich selbst zusammenführen.",
    fr: "Un compte ne peut pas être fusionné avec lui-même.",
    es: "Una cuenta no se puede fusionar consigo misma.",
  },
  'Nothing waits for "{email}". To merge its registered customer, use from_customer_id.': {
    de: "Auf „{email}“ wartet nichts. Führen Sie stattdessen den registrierten Kunden dieser Adresse zusammen.",
    fr: "Rien n’attend «\u00a0{email}\u00a0». Fusionnez plutôt le client inscrit avec cette adresse.",
    es: "No hay nada guardado para «{email}». Fusiona en su lugar el cliente registrado con esa dirección.",
  },
  "{other} already starts at {threshold:part}. Give {name} a higher or a lower threshold.": {
    de: "{other} hat bereits diese Schwelle: {threshold}. Geben Sie {name} eine höhere oder niedrigere.",
    fr: "{other} commence déjà à {threshold}. Donnez à {name} un seuil plus haut ou plus bas.",
    es: "{other} ya empieza en {threshold}. Da a {name} un umbral más alto o más bajo.",
  },
  "Tiers must be in the same order in every currency, but {steps:part}.": {
    de: "Stufen müssen in jeder Währung dieselbe Reihenfolge haben, aber {steps}.",
    fr: "Les niveaux doivent suivre le même ordre dans chaque devise, mais {steps}.",
    es: "Los niveles deben seguir el mismo orden en todas las monedas, pero {steps}.",
  },
  "The promotion {code} is automatic, so every customer would get it. Make it a promotion with a code, which the tier then puts on its members' carts.":
    {
      de: "Die Werbeaktion {code} ist automatisch, daher bekämen sie alle Kunden. Machen Sie daraus eine Werbeaktion mit Code, die die Stufe dann auf die Warenkörbe ihrer Mitglieder anwendet.",
      fr: "La promotion {code} est automatique\u00a0: tous les clients en profiteraient. Faites-en une promotion à code, que le niveau appliquera au panier de ses membres.",
      es: "La promoción {code} es automática, así que la recibirían todos los clientes. Conviértela en una promoción con código, que el nivel aplicará al carrito de sus miembros.",
    },
  "This group is excluded from the program, so a tier cannot put its members in it.": {
    de: "Diese Gruppe ist vom Programm ausgeschlossen, daher kann eine Stufe ihre Mitglieder nicht darin führen.",
    fr: "Ce groupe est exclu du programme\u00a0: un niveau ne peut pas y placer ses membres.",
    es: "Este grupo está excluido del programa, así que un nivel no puede incluir en él a sus miembros.",
  },
  "The tier {name} puts its members in the group {id:word}, so that group cannot be excluded.": {
    de: "Die Stufe {name} führt ihre Mitglieder in der Gruppe {id}, daher lässt sich diese Gruppe nicht ausschließen.",
    fr: "Le niveau {name} place ses membres dans le groupe {id}\u00a0: ce groupe ne peut donc pas être exclu.",
    es: "El nivel {name} incluye a sus miembros en el grupo {id}, así que ese grupo no se puede excluir.",
  },
  "The program is off, so no points can be awarded.": {
    de: "Das Programm ist ausgeschaltet, daher lassen sich keine Punkte gutschreiben.",
    fr: "Le programme est désactivé\u00a0: impossible de donner des points.",
    es: "El programa está desactivado, así que no se pueden dar puntos.",
  },
  "Earning is off, so no points can be awarded.": {
    de: "Das Sammeln ist ausgeschaltet, daher lassen sich keine Punkte gutschreiben.",
    fr: "Les gains sont désactivés\u00a0: impossible de donner des points.",
    es: "La acumulación está desactivada, así que no se pueden dar puntos.",
  },
  "The program has no rate for {currency:word}, so points have no value in it.": {
    de: "Das Programm hat keinen Satz für {currency}, daher haben Punkte darin keinen Wert.",
    fr: "Le programme n’a pas de taux pour {currency}\u00a0: les points n’y ont pas de valeur.",
    es: "El programa no tiene tasa para {currency}, así que no hay valor por punto en esa moneda.",
  },
  "The limit is {limit:number} {periods:part} in a report. Ask for a shorter time.": {
    de: "Ein Bericht umfasst höchstens {limit} {periods}. Wählen Sie einen kürzeren Zeitraum.",
    fr: "Un rapport couvre au plus {limit} {periods}. Choisissez une période plus courte.",
    es: "Un informe abarca como máximo {limit} {periods}. Elige un periodo más corto.",
  },
  "Backfill {id:word} is still running. Start another when it is done.": {
    de: "Die Zählung {id} läuft noch. Starten Sie die nächste, wenn sie fertig ist.",
    fr: "Le comptage {id} est encore en cours. Lancez-en un autre quand il sera terminé.",
    es: "El recuento {id} sigue en curso. Inicia otro cuando termine.",
  },
  "Import {id:word} changed nothing, so there is nothing to undo.": {
    de: "Der Import {id} hat nichts geändert, daher gibt es nichts rückgängig zu machen.",
    fr: "L’import {id} n’a rien modifié\u00a0: il n’y a rien à annuler.",
    es: "La importación {id} no cambió nada, así que no hay nada que deshacer.",
  },
  "Import {id:word} has this file and has not finished. Send it again after.": {
    de: "Der Import {id} verarbeitet diese Datei noch. Senden Sie sie danach erneut.",
    fr: "L’import {id} traite encore ce fichier. Renvoyez-le ensuite.",
    es: "La importación {id} aún está procesando este archivo. Envíalo de nuevo después.",
  },
  "Import {id:word} has this file and is being undone. Send it again after.": {
    de: "Der Import {id} dieser Datei wird gerade rückgängig gemacht. Senden Sie sie danach erneut.",
    fr: "L’import {id} de ce fichier est en cours d’annulation. Renvoyez-le ensuite.",
    es: "La importación {id} de este archivo se está deshaciendo. Envíalo de nuevo después.",
  },
  "Import {id:word} has moved these balances at a rate of {rate:number}. Undo it to use another.": {
    de: "Der Import {id} hat diese Guthaben zum Satz {rate} übernommen. Machen Sie ihn rückgängig, um einen anderen zu verwenden.",
    fr: "L’import {id} a transféré ces soldes au taux de {rate}. Annulez-le pour en utiliser un autre.",
    es: "La importación {id} traspasó estos saldos con una tasa de {rate}. Deshazla para usar otra.",
  },
  "A test goes to the signed-in user, and an API key has no email address.": {
    de: "Ein Test geht an den angemeldeten Benutzer, und ein API-Schlüssel hat keine E-Mail-Adresse.",
    fr: "Un test est envoyé à l’utilisateur connecté, et une clé API n’a pas d’adresse e-mail.",
    es: "La prueba se envía al usuario conectado, y una clave de API no tiene correo.",
  },
  "The store has no email provider. Add one to Medusa's Notification module.": {
    de: "Der Shop hat keinen E-Mail-Anbieter. Richten Sie im Notification-Modul von Medusa einen ein.",
    fr: "La boutique n’a pas de fournisseur d’e-mails. Ajoutez-en un au module Notification de Medusa.",
    es: "La tienda no tiene proveedor de correo. Añade uno al módulo Notification de Medusa.",
  },
  "The provider could not send the test: {cause}": {
    de: "Der Anbieter konnte den Test nicht senden: {cause}",
    fr: "Le fournisseur n’a pas pu envoyer le test\u00a0: {cause}",
    es: "El proveedor no ha podido enviar la prueba: {cause}",
  },
  "The provider did not answer in time.": {
    de: "Der Anbieter hat nicht rechtzeitig geantwortet.",
    fr: "Le fournisseur n’a pas répondu à temps.",
    es: "El proveedor no ha respondido a tiempo.",
  },
  "The template is broken: {cause}": {
    de: "Die Vorlage ist fehlerhaft: {cause}",
    fr: "Le modèle est incorrect\u00a0: {cause}",
    es: "La plantilla tiene errores: {cause}",
  },
  'There is no placeholder "{name}". Use {known}.': {
    de: "Den Platzhalter „{name}“ gibt es nicht. Möglich sind: {known}.",
    fr: "La variable «\u00a0{name}\u00a0» n’existe pas. Utilisez {known}.",
    es: "La variable «{name}» no existe. Usa {known}.",
  },
  "A placeholder needs two braces on each side: {example}": {
    de: "Ein Platzhalter braucht auf jeder Seite zwei geschweifte Klammern: {example}",
    fr: "Une variable prend deux accolades de chaque côté\u00a0: {example}",
    es: "Una variable lleva dos llaves a cada lado: {example}",
  },
  "The limit is {limit:part} for all customers together.": {
    de: "Das Limit für alle Kunden zusammen ist {limit}.",
    fr: "La limite est de {limit} pour l’ensemble des clients.",
    es: "El límite es de {limit} para todos los clientes juntos.",
  },
  "The program has never had a rate for {currency:word}, so points have no value in it.": {
    de: "Das Programm hatte nie einen Satz für {currency}, daher haben Punkte darin keinen Wert.",
    fr: "Le programme n’a jamais eu de taux pour {currency}\u00a0: les points n’y ont pas de valeur.",
    es: "El programa nunca ha tenido tasa para {currency}, así que no hay valor por punto en esa moneda.",
  },
  "The program has never had a rate for any currency, so points have no value in it.": {
    de: "Das Programm hatte nie einen Satz für eine Währung, daher haben Punkte keinen Wert.",
    fr: "Le programme n’a jamais eu de taux pour aucune devise\u00a0: les points n’ont pas de valeur.",
    es: "El programa nunca ha tenido tasa para ninguna moneda, así que no hay valor por punto.",
  },
}
