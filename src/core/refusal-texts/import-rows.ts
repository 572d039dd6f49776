// Translated by a language model, and not checked by a native speaker.
import type { Translations } from "./patterns"

/** What is wrong with one row of an imported file. */
export const IMPORT_ROWS: Translations = {
  "Row {row:word}:": { de: "Zeile {row}:", fr: "Ligne {row}\u00a0:", es: "Fila {row}:" },
  "Row {row:word} and {more:number} more:": {
    de: "Zeile {row} und {more} weitere:",
    fr: "Ligne {row} et {more} de plus\u00a0:",
    es: "Fila {row} y {more} más:",
  },
  "Row {row:word} opens a quotation mark that runs on into the rows below it.": {
    de: "Zeile {row} öffnet ein Anführungszeichen, das bis in die folgenden Zeilen reicht.",
    fr: "La ligne {row} ouvre un guillemet qui se poursuit sur les lignes suivantes.",
    es: "La fila {row} abre unas comillas que continúan en las filas siguientes.",
  },
  "Row {row:word} opens a quotation mark that is never closed.": {
    de: "Zeile {row} öffnet ein Anführungszeichen, das nie geschlossen wird.",
    fr: "La ligne {row} ouvre un guillemet qui n’est jamais fermé.",
    es: "La fila {row} abre unas comillas que nunca se cierran.",
  },
  "Row {row:word} is longer than 1 MB. Is a quotation mark left open?": {
    de: "Zeile {row} ist länger als 1 MB. Ist ein Anführungszeichen offen geblieben?",
    fr: "La ligne {row} dépasse 1 Mo. Un guillemet est-il resté ouvert\u00a0?",
    es: "La fila {row} supera 1 MB. ¿Han quedado unas comillas abiertas?",
  },
  "Row {row:word} is not valid CSV ({code:word}).": {
    de: "Zeile {row} ist kein gültiges CSV ({code}).",
    fr: "La ligne {row} n’est pas du CSV valide ({code}).",
    es: "La fila {row} no es CSV válido ({code}).",
  },
  "The row has {cells:number} cells, but the header has {names:number}. Put any cell that holds a {delimiter} in quotation marks.":
    {
      de: "Die Zeile hat {cells} Zellen, die Kopfzeile aber {names}. Setzen Sie jede Zelle, die {delimiter} enthält, in Anführungszeichen.",
      fr: "La ligne a {cells} cellules, mais l’en-tête en a {names}. Mettez entre guillemets toute cellule qui contient {delimiter}.",
      es: "La fila tiene {cells} celdas, pero el encabezado tiene {names}. Pon entre comillas toda celda que contenga {delimiter}.",
    },
  '"{text}" may be one number that its comma has split. Put it in quotation marks, or else give every row all its cells.':
    {
      de: "„{text}“ ist vielleicht eine Zahl, die ihr Komma geteilt hat. Setzen Sie sie in Anführungszeichen oder geben Sie jeder Zeile alle Zellen.",
      fr: "«\u00a0{text}\u00a0» est peut-être un seul nombre coupé par sa virgule. Mettez-le entre guillemets, ou donnez à chaque ligne toutes ses cellules.",
      es: "«{text}» quizá sea un solo número partido por su coma. Ponlo entre comillas o da a cada fila todas sus celdas.",
    },
  '"{text}" has a damaged character. Check the encoding.': {
    de: "„{text}“ enthält ein beschädigtes Zeichen. Prüfen Sie die Zeichenkodierung.",
    fr: "«\u00a0{text}\u00a0» contient un caractère endommagé. Vérifiez l’encodage.",
    es: "«{text}» tiene un carácter dañado. Revisa la codificación.",
  },
  "The row names no customer.": {
    de: "Die Zeile nennt keinen Kunden.",
    fr: "La ligne ne désigne aucun client.",
    es: "La fila no identifica a ningún cliente.",
  },
  '"{id}" and "{email}" are different customers.': {
    de: "„{id}“ und „{email}“ sind verschiedene Kunden.",
    fr: "«\u00a0{id}\u00a0» et «\u00a0{email}\u00a0» sont des clients différents.",
    es: "«{id}» y «{email}» son clientes distintos.",
  },
  '{count:number} customers have the {what:part} "{key}". Use an id.': {
    de: "{count} Kunden haben die {what} „{key}“. Verwenden Sie eine ID.",
    fr: "{count} clients ont {what} «\u00a0{key}\u00a0». Utilisez un ID.",
    es: "{count} clientes tienen {what} «{key}». Usa un ID.",
  },
  'No customer has the {what:part} "{key}".': {
    de: "Kein Kunde hat die {what} „{key}“.",
    fr: "Aucun client n’a {what} «\u00a0{key}\u00a0».",
    es: "Ningún cliente tiene {what} «{key}».",
  },
  '"{key}" is a guest. Send the file again once they have registered.': {
    de: "„{key}“ ist ein Gast. Senden Sie die Datei nach der Registrierung erneut.",
    fr: "«\u00a0{key}\u00a0» est un invité. Renvoyez le fichier après son inscription.",
    es: "«{key}» es un invitado. Envía el archivo de nuevo cuando se haya registrado.",
  },
  "The points are missing.": {
    de: "Die Punkte fehlen.",
    fr: "Les points manquent.",
    es: "Falta el número de puntos.",
  },
  '"{text}" is not a number of points.': {
    de: "„{text}“ ist keine gültige Zahl für Punkte.",
    fr: "«\u00a0{text}\u00a0» n’est pas un nombre de points.",
    es: "«{text}» no es un número de puntos.",
  },
  '"{text}" is not a whole number of points. Set rounding to down, nearest or up.': {
    de: "„{text}“ ist keine ganze Zahl. Wählen Sie unter „Weitere Optionen“ eine Rundung.",
    fr: "«\u00a0{text}\u00a0» n’est pas un nombre entier. Choisissez un arrondi sous «\u00a0Plus d’options\u00a0».",
    es: "«{text}» no es un número entero. Elige un redondeo en «Más opciones».",
  },
  '"{text}" is not a number when decimal_mark is {_:word}.': {
    de: "„{text}“ ist mit dem gewählten Dezimalzeichen keine Zahl.",
    fr: "«\u00a0{text}\u00a0» n’est pas un nombre avec le séparateur décimal choisi.",
    es: "«{text}» no es un número con el separador decimal elegido.",
  },
  '"{text}" is past the limit of {limit:part}.': {
    de: "„{text}“ überschreitet das Limit ({limit}).",
    fr: "«\u00a0{text}\u00a0» dépasse la limite de {limit}.",
    es: "«{text}» supera el límite de {limit}.",
  },
  '"{text}" may have lost digits in a spreadsheet. Write the points in full.': {
    de: "„{text}“ hat in einer Tabellenkalkulation vielleicht Ziffern verloren. Schreiben Sie die Zahl aus.",
    fr: "«\u00a0{text}\u00a0» a peut-être perdu des chiffres dans un tableur. Écrivez le nombre en entier.",
    es: "«{text}» quizá haya perdido cifras en una hoja de cálculo. Escribe el número completo.",
  },
  "Row {row:word} has already set this customer's balance to {balance:number}.": {
    de: "Zeile {row} hat das Guthaben dieses Kunden schon auf {balance} gesetzt.",
    fr: "La ligne {row} a déjà fixé le solde de ce client à {balance}.",
    es: "La fila {row} ya ha fijado el saldo de este cliente en {balance}.",
  },
  "These points expired at {end:time}.": {
    de: "Diese Punkte sind verfallen ({end}).",
    fr: "Ce solde a expiré ({end}).",
    es: "Este saldo ha caducado ({end}).",
  },
  "This takes {taken:part}, but only {available:number} are available.": {
    de: "Das zieht {taken} ab. Verfügbar: {available}.",
    fr: "Cela retire {taken}. Solde disponible\u00a0: {available}.",
    es: "Esto resta {taken}. Disponible: {available}.",
  },
  "The program allows no negative balance, such as {balance:number}.": {
    de: "Das Programm erlaubt kein negatives Guthaben wie {balance}.",
    fr: "Le programme n’autorise aucun solde négatif, tel que {balance}.",
    es: "El programa no admite saldos negativos, como {balance}.",
  },
  "The {field:part} was left out.": {
    de: "„{field}“ wurde ausgelassen.",
    fr: "Le champ «\u00a0{field}\u00a0» a été écarté.",
    es: "Se ha omitido el campo «{field}».",
  },
  '"{text}" can be more than one day. Set date_order.': {
    de: "„{text}“ ist als Datum nicht eindeutig. Wählen Sie die Reihenfolge im Datum.",
    fr: "«\u00a0{text}\u00a0» peut désigner plusieurs jours. Choisissez l’ordre de la date.",
    es: "«{text}» puede ser más de un día. Elige el orden de la fecha.",
  },
  '"{text}" is not a date when date_order is {order:part}.': {
    de: "„{text}“ ist in der Reihenfolge „{order}“ kein Datum.",
    fr: "«\u00a0{text}\u00a0» n’est pas une date dans l’ordre «\u00a0{order}\u00a0».",
    es: "«{text}» no es una fecha con el orden «{order}».",
  },
  '"{text}" looks like a spreadsheet\'s number for a day. Format the column as dates.': {
    de: "„{text}“ sieht aus wie die Tageszahl einer Tabellenkalkulation. Formatieren Sie die Spalte als Datum.",
    fr: "«\u00a0{text}\u00a0» ressemble au numéro de jour d’un tableur. Mettez la colonne au format date.",
    es: "«{text}» parece el número de día de una hoja de cálculo. Da a la columna formato de fecha.",
  },
  '"{text}" is not a date. Write it like 2030-12-31.': {
    de: "„{text}“ ist kein Datum. Schreiben Sie es wie 2030-12-31.",
    fr: "«\u00a0{text}\u00a0» n’est pas une date. Écrivez-la comme 2030-12-31.",
    es: "«{text}» no es una fecha. Escríbela como 2030-12-31.",
  },
  '"{text}" has no such time of day.': {
    de: "„{text}“ hat keine gültige Uhrzeit.",
    fr: "«\u00a0{text}\u00a0» n’a pas d’heure valide.",
    es: "«{text}» no tiene una hora válida.",
  },
  'The birthday "{text}" is not between 1900 and today.': {
    de: "Der Geburtstag „{text}“ liegt nicht zwischen 1900 und heute.",
    fr: "La date de naissance «\u00a0{text}\u00a0» n’est pas comprise entre 1900 et aujourd’hui.",
    es: "El cumpleaños «{text}» no está entre 1900 y hoy.",
  },
  "It is longer than {most:number} characters.": {
    de: "Der Text ist länger als {most} Zeichen.",
    fr: "Le texte dépasse {most} caractères.",
    es: "El texto supera los {most} caracteres.",
  },
  'No tier is called "{name}". Create it, and send the file again.': {
    de: "Keine Stufe heißt „{name}“. Erstellen Sie sie und senden Sie die Datei erneut.",
    fr: "Aucun niveau ne s’appelle «\u00a0{name}\u00a0». Créez-le, puis renvoyez le fichier.",
    es: "Ningún nivel se llama «{name}». Créalo y envía el archivo de nuevo.",
  },
  "It ended at {end:time}.": {
    de: "Sie ist bereits abgelaufen ({end}).",
    fr: "Il a déjà pris fin ({end}).",
    es: "Ya ha terminado ({end}).",
  },
  '"{text}" is not an amount of money.': {
    de: "„{text}“ ist kein Geldbetrag.",
    fr: "«\u00a0{text}\u00a0» n’est pas un montant.",
    es: "«{text}» no es un importe.",
  },
  '"{text}" is not a currency.': {
    de: "„{text}“ ist keine Währung.",
    fr: "«\u00a0{text}\u00a0» n’est pas une devise.",
    es: "«{text}» no es una moneda.",
  },
  "Set currency_code.": {
    de: "Geben Sie die Währung des Gesamtumsatzes an.",
    fr: "Indiquez la devise des dépenses cumulées.",
    es: "Indica la moneda del gasto acumulado.",
  },
  '"{text}" is not a code of 3 to 64 letters, digits and dashes.': {
    de: "„{text}“ ist kein Code aus 3 bis 64 Buchstaben, Ziffern und Bindestrichen.",
    fr: "«\u00a0{text}\u00a0» n’est pas un code de 3 à 64 lettres, chiffres et tirets.",
    es: "«{text}» no es un código de 3 a 64 letras, cifras y guiones.",
  },
  'Another customer has "{code}".': {
    de: "Ein anderer Kunde hat „{code}“.",
    fr: "Un autre client a «\u00a0{code}\u00a0».",
    es: "Otro cliente tiene «{code}».",
  },
}
