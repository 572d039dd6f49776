// Translated by a language model, and not checked by a native speaker.
import type { Translations } from "./patterns"

/** What is wrong with one field of a form. The first few are zod's own messages. */
export const FIELDS: Translations = {
  "Too big: expected string to have <={most:number} characters": {
    de: "Höchstens {most} Zeichen sind erlaubt",
    fr: "{most} caractères au maximum",
    es: "Se admiten como máximo {most} caracteres",
  },
  "Too small: expected string to have >={least:number} characters": {
    de: "Mindestens {least} Zeichen",
    fr: "Nombre minimum de caractères\u00a0: {least}",
    es: "Número mínimo de caracteres: {least}",
  },
  "Too big: expected array to have <={most:number} items": {
    de: "Höchstens {most} Einträge sind erlaubt",
    fr: "{most} éléments au maximum",
    es: "Se admiten como máximo {most} elementos",
  },
  "Too small: expected array to have >={least:number} items": {
    de: "Mindestzahl an Einträgen: {least}",
    fr: "Nombre minimum d’éléments\u00a0: {least}",
    es: "Número mínimo de elementos: {least}",
  },
  "Too big: expected {_:word} to be <={most:number}": {
    de: "Darf höchstens {most} sein",
    fr: "Doit être au plus {most}",
    es: "Debe ser como máximo {most}",
  },
  "Too small: expected {_:word} to be >={least:number}": {
    de: "Muss mindestens {least} sein",
    fr: "Doit être au moins {least}",
    es: "Debe ser al menos {least}",
  },
  "Too small: expected {_:word} to be >{least:number}": {
    de: "Muss größer als {least} sein",
    fr: "Doit être supérieur à {least}",
    es: "Debe ser mayor que {least}",
  },
  "Invalid input": { de: "Ungültige Eingabe", fr: "Saisie non valide", es: "Valor no válido" },
  "The limit is {limit:number} {what:part}": {
    de: "Das Limit ist {limit} {what}",
    fr: "La limite est de {limit} {what}",
    es: "El límite es de {limit} {what}",
  },
  "Contains a character that is not valid text": {
    de: "Enthält ein ungültiges Zeichen",
    fr: "Contient un caractère non valide",
    es: "Contiene un carácter no válido",
  },
  "Expected an email address": {
    de: "Geben Sie eine E-Mail-Adresse ein",
    fr: "Saisissez une adresse e-mail",
    es: "Introduce una dirección de correo",
  },
  "Points are whole numbers": {
    de: "Punkte sind ganze Zahlen",
    fr: "Les points sont des nombres entiers",
    es: "El número de puntos debe ser entero",
  },
  "Points cannot be negative here": {
    de: "Punkte dürfen hier nicht negativ sein",
    fr: "Le nombre de points ne peut pas être négatif ici",
    es: "El número de puntos no puede ser negativo aquí",
  },
  "An adjustment cannot be 0": {
    de: "Eine Korrektur darf nicht 0 sein",
    fr: "Un ajustement ne peut pas être de 0",
    es: "Un ajuste no puede ser 0",
  },
  "Only points that are given can expire": {
    de: "Nur gutgeschriebene Punkte können verfallen",
    fr: "Seul un crédit peut expirer",
    es: "Solo puede caducar un abono",
  },
  "Give back at least one point": {
    de: "Geben Sie mindestens 1 Punkt zurück",
    fr: "Restituez au moins 1 point",
    es: "Devuelve al menos 1 punto",
  },
  "An award needs at least 1 point": {
    de: "Ein Angebot muss mindestens 1 Punkt bringen",
    fr: "Une offre doit donner au moins 1 point",
    es: "Una oferta debe dar al menos 1 punto",
  },
  "A threshold is at least 0.001": {
    de: "Eine Schwelle beträgt mindestens 0,001",
    fr: "Un seuil est d’au moins 0,001",
    es: "Un umbral es de al menos 0,001",
  },
  "Needs an amount above 0 for at least one currency": {
    de: "Mindestens eine Währung braucht einen Betrag über 0",
    fr: "Il faut un montant supérieur à 0 dans au moins une devise",
    es: "Hace falta un importe mayor que 0 en al menos una moneda",
  },
  "Not an ISO 4217 currency code": {
    de: "Kein Währungscode nach ISO 4217",
    fr: "Ce n’est pas un code de devise ISO 4217",
    es: "No es un código de moneda ISO 4217",
  },
  "Not a locale, such as de-CH": {
    de: "Kein Sprachcode wie de-CH",
    fr: "Ce n’est pas un code de langue tel que de-CH",
    es: "No es un código de idioma como de-CH",
  },
  "At most {most:number} locales": {
    de: "Höchstens {most} Sprachen sind erlaubt",
    fr: "{most} langues au maximum",
    es: "Se admiten como máximo {most} idiomas",
  },
  "Not an IANA time zone, such as Europe/Berlin": {
    de: "Keine IANA-Zeitzone wie Europe/Berlin",
    fr: "Ce n’est pas un fuseau horaire IANA tel que Europe/Paris",
    es: "No es una zona horaria IANA como Europe/Madrid",
  },
  "Not a known encoding, such as utf-8 or windows-1250": {
    de: "Keine bekannte Zeichenkodierung wie utf-8 oder windows-1250",
    fr: "Ce n’est pas un encodage connu, tel que utf-8 ou windows-1250",
    es: "No es una codificación conocida, como utf-8 o windows-1250",
  },
  "Expected an http(s) address or a path": {
    de: "Geben Sie eine http(s)-Adresse oder einen Pfad ein",
    fr: "Saisissez une adresse http(s) ou un chemin",
    es: "Introduce una dirección http(s) o una ruta",
  },
  "Expected an http or https URL": {
    de: "Geben Sie eine Adresse mit http oder https ein",
    fr: "Saisissez une adresse http ou https",
    es: "Introduce una dirección http o https",
  },
  "Expected a web address that starts with https:// or http://": {
    de: "Geben Sie eine Adresse ein, die mit https:// oder http:// beginnt",
    fr: "Saisissez une adresse commençant par https:// ou http://",
    es: "Introduce una dirección que empiece por https:// o http://",
  },
  "Expected an address with no ? or #": {
    de: "Geben Sie eine Adresse ohne ? und # ein",
    fr: "Saisissez une adresse sans\u00a0? ni #",
    es: "Introduce una dirección sin ? ni #",
  },
  "Expected a hex colour, such as #c0a060": {
    de: "Geben Sie eine Farbe wie #c0a060 ein",
    fr: "Saisissez une couleur telle que #c0a060",
    es: "Introduce un color como #c0a060",
  },
  "Expected a day, such as 1990-12-31, or --12-31 with no year": {
    de: "Geben Sie ein Datum wie 1990-12-31 ein, oder --12-31 ohne Jahr",
    fr: "Saisissez une date telle que 1990-12-31, ou --12-31 sans l’année",
    es: "Introduce una fecha como 1990-12-31, o --12-31 sin año",
  },
  "Expected a year from 1900 on": {
    de: "Geben Sie ein Jahr ab 1900 ein",
    fr: "Saisissez une année à partir de 1900",
    es: "Introduce un año a partir de 1900",
  },
  "Expected a year from 1970 to 9999": {
    de: "Geben Sie ein Jahr von 1970 bis 9999 ein",
    fr: "Saisissez une année de 1970 à 9999",
    es: "Introduce un año entre 1970 y 9999",
  },
  "That month has no such day": {
    de: "Diesen Tag gibt es in dem Monat nicht",
    fr: "Ce jour n’existe pas dans ce mois",
    es: "Ese mes no tiene ese día",
  },
  "Is in the future": {
    de: "Liegt in der Zukunft",
    fr: "Cette date est dans le futur",
    es: "La fecha está en el futuro",
  },
  "{end:time} is in the past.": {
    de: "{end} liegt in der Vergangenheit.",
    fr: "Cette date est passée\u00a0: {end}.",
    es: "Esta fecha ya ha pasado: {end}.",
  },
  "{end:time} has passed.": {
    de: "{end} liegt in der Vergangenheit.",
    fr: "Cette date est passée\u00a0: {end}.",
    es: "Esta fecha ya ha pasado: {end}.",
  },
  "{from:time} is not before {to:time}.": {
    de: "{from} liegt nicht vor {to}.",
    fr: "Le début ({from}) ne précède pas la fin ({to}).",
    es: "El inicio ({from}) no es anterior al fin ({to}).",
  },
  "Is below min_age": {
    de: "Liegt unter dem Mindestalter",
    fr: "Est inférieur à l’âge minimum",
    es: "Es menor que la edad mínima",
  },
  "A tier needs a name": {
    de: "Eine Stufe braucht einen Namen",
    fr: "Un niveau doit avoir un nom",
    es: "Un nivel necesita un nombre",
  },
  "There is no {kind:part} {id:word}": {
    de: "{kind} {id} wurde nicht gefunden",
    fr: "{kind} {id} introuvable",
    es: "{kind} {id}: no se ha encontrado",
  },
  "{id:word} was not found": {
    de: "{id} wurde nicht gefunden",
    fr: "{id} est introuvable",
    es: "No se ha encontrado {id}",
  },
  "{from:word} is after {to:word}.": {
    de: "{from} liegt nach {to}.",
    fr: "{from} est postérieur à {to}.",
    es: "{from} es posterior a {to}.",
  },
  "Expected a month, such as 2030-01": {
    de: "Geben Sie einen Monat wie 2030-01 ein",
    fr: "Saisissez un mois tel que 2030-01",
    es: "Introduce un mes como 2030-01",
  },
}
