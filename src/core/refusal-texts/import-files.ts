// Translated by a language model, and not checked by a native speaker.
import type { Translations } from "./patterns"

/** What is wrong with an imported file. Remedies name the dashboard's controls. */
export const IMPORT_FILES: Translations = {
  "The file is empty.": {
    de: "Die Datei ist leer.",
    fr: "Le fichier est vide.",
    es: "El archivo está vacío.",
  },
  "The file has no rows below its header.": {
    de: "Die Datei hat keine Zeilen unter den Spaltennamen.",
    fr: "Le fichier n’a aucune ligne sous les noms de colonnes.",
    es: "El archivo no tiene filas bajo los nombres de las columnas.",
  },
  "The limit is {limit:number} MB for a file. Split it.": {
    de: "Eine Datei darf höchstens {limit} MB groß sein. Teilen Sie sie auf.",
    fr: "La limite est de {limit} Mo par fichier. Scindez-le.",
    es: "El límite es de {limit} MB por archivo. Divídelo.",
  },
  "The limit is {limit:number} rows for a file. Split it.": {
    de: "Eine Datei darf höchstens {limit} Zeilen haben. Teilen Sie sie auf.",
    fr: "La limite est de {limit} lignes par fichier. Scindez-le.",
    es: "El límite es de {limit} filas por archivo. Divídelo.",
  },
  "The limit is {limit:number} {what:part}. Split it, or save the sheet as CSV.": {
    de: "Das Limit ist {limit} {what}. Teilen Sie sie auf oder speichern Sie das Blatt als CSV.",
    fr: "La limite est de {limit} {what}. Scindez-le ou enregistrez la feuille en CSV.",
    es: "El límite es de {limit} {what}. Divídelo o guarda la hoja como CSV.",
  },
  "This is an .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.":
    {
      de: "Dies ist eine .xls-Arbeitsmappe oder eine mit Passwort. Speichern Sie sie als .xlsx ohne Passwort oder als CSV.",
      fr: "C’est un classeur .xls ou protégé par un mot de passe. Enregistrez-le en .xlsx sans mot de passe, ou en CSV.",
      es: "Es un libro .xls o con contraseña. Guárdalo como .xlsx sin contraseña o como CSV.",
    },
  "This is a gzip file. Unpack it first.": {
    de: "Dies ist eine gzip-Datei. Entpacken Sie sie zuerst.",
    fr: "C’est un fichier gzip. Décompressez-le d’abord.",
    es: "Es un archivo gzip. Descomprímelo primero.",
  },
  "This is a PDF. Export the balances as CSV.": {
    de: "Dies ist ein PDF. Exportieren Sie die Guthaben als CSV.",
    fr: "C’est un PDF. Exportez les soldes en CSV.",
    es: "Es un PDF. Exporta los saldos como CSV.",
  },
  "This zip file is not an .xlsx workbook. Unpack it, or save it as CSV.": {
    de: "Diese ZIP-Datei ist keine .xlsx-Arbeitsmappe. Entpacken Sie sie oder speichern Sie sie als CSV.",
    fr: "Ce fichier zip n’est pas un classeur .xlsx. Décompressez-le ou enregistrez-le en CSV.",
    es: "Este archivo zip no es un libro .xlsx. Descomprímelo o guárdalo como CSV.",
  },
  "The workbook is damaged. Save it again, or save the sheet as CSV.": {
    de: "Die Arbeitsmappe ist beschädigt. Speichern Sie sie erneut oder das Blatt als CSV.",
    fr: "Le classeur est endommagé. Réenregistrez-le ou enregistrez la feuille en CSV.",
    es: "El libro está dañado. Guárdalo de nuevo o guarda la hoja como CSV.",
  },
  "The workbook has a password. Save it without one.": {
    de: "Die Arbeitsmappe hat ein Passwort. Speichern Sie sie ohne.",
    fr: "Le classeur a un mot de passe. Enregistrez-le sans.",
    es: "El libro tiene contraseña. Guárdalo sin ella.",
  },
  'There is no sheet "{name}", only {sheets}.': {
    de: "Es gibt kein Blatt „{name}“, nur {sheets}.",
    fr: "Il n’y a pas de feuille «\u00a0{name}\u00a0», seulement {sheets}.",
    es: "No existe la hoja «{name}», solo {sheets}.",
  },
  "Sheets {sheets} could each hold the balances. Set sheet to one.": {
    de: "Jedes der Blätter {sheets} könnte die Guthaben enthalten. Wählen Sie unten eines.",
    fr: "Chacune des feuilles {sheets} pourrait contenir les soldes. Choisissez-en une ci-dessous.",
    es: "Cualquiera de las hojas {sheets} podría tener los saldos. Elige una abajo.",
  },
  "The file is not UTF-8, and Windows-1252 gives {cell:part}. Save it as UTF-8, or set encoding, such as windows-1250, windows-1251 or shift_jis.":
    {
      de: "Die Datei ist nicht in UTF-8, und Windows-1252 ergibt {cell}. Speichern Sie sie als UTF-8 oder geben Sie unter „Weitere Optionen“ die Zeichenkodierung an, etwa windows-1250, windows-1251 oder shift_jis.",
      fr: "Le fichier n’est pas en UTF-8, et Windows-1252 donne {cell}. Enregistrez-le en UTF-8, ou indiquez l’encodage sous «\u00a0Plus d’options\u00a0», par exemple windows-1250, windows-1251 ou shift_jis.",
      es: "El archivo no está en UTF-8, y Windows-1252 da {cell}. Guárdalo como UTF-8 o indica la codificación en «Más opciones», como windows-1250, windows-1251 o shift_jis.",
    },
  "The file was read as Windows-1252. If {cell:part} is wrong, set encoding, such as windows-1250, windows-1251 or shift_jis.":
    {
      de: "Die Datei wurde als Windows-1252 gelesen. Falls {cell} falsch ist, geben Sie unter „Weitere Optionen“ die Zeichenkodierung an, etwa windows-1250, windows-1251 oder shift_jis.",
      fr: "Le fichier a été lu en Windows-1252. Si {cell} est incorrect, indiquez l’encodage sous «\u00a0Plus d’options\u00a0», par exemple windows-1250, windows-1251 ou shift_jis.",
      es: "El archivo se ha leído como Windows-1252. Si {cell} está mal, indica la codificación en «Más opciones», como windows-1250, windows-1251 o shift_jis.",
    },
  'There is no column "{name}", which {option:word} names.': {
    de: "Die Spalte „{name}“ gibt es nicht ({option}).",
    fr: "La colonne «\u00a0{name}\u00a0» n’existe pas ({option}).",
    es: "No existe la columna «{name}» ({option}).",
  },
  "No column names the customers: set email_column, customer_id_column or phone_column.": {
    de: "Keine Spalte nennt die Kunden. Wählen Sie über einer Spalte „E-Mail“, „Kunden-ID“ oder „Telefon“.",
    fr: "Aucune colonne ne désigne les clients. Choisissez «\u00a0E-mail\u00a0», «\u00a0ID client\u00a0» ou «\u00a0Téléphone\u00a0» au-dessus d’une colonne.",
    es: "Ninguna columna identifica a los clientes. Elige «Correo electrónico», «ID de cliente» o «Teléfono» encima de una columna.",
  },
  "No column is left to name the customers: set email_column.": {
    de: "Keine Spalte ist für die Kunden übrig. Wählen Sie über einer Spalte „E-Mail“.",
    fr: "Il ne reste aucune colonne pour désigner les clients. Choisissez «\u00a0E-mail\u00a0» au-dessus d’une colonne.",
    es: "No queda ninguna columna para identificar a los clientes. Elige «Correo electrónico» encima de una columna.",
  },
  "No column holds the points: set points_column.": {
    de: "Keine Spalte enthält die Punkte. Wählen Sie über einer Spalte „Punkte“.",
    fr: "Aucune colonne ne contient les points. Choisissez «\u00a0Points\u00a0» au-dessus d’une colonne.",
    es: "Ninguna columna contiene puntos. Elige «Puntos» encima de una columna.",
  },
  "{option:word} needs a column that no other setting names.": {
    de: "{option} braucht eine Spalte, die nicht schon anders gelesen wird.",
    fr: "{option} exige une colonne qui n’est pas déjà lue autrement.",
    es: "{option} necesita una columna que no se lea ya de otro modo.",
  },
  'Row {row:word} has "{cells}".': {
    de: 'Zeile {row} enthält "{cells}".',
    fr: 'La ligne {row} contient "{cells}".',
    es: 'La fila {row} contiene "{cells}".',
  },
  "If there is no header, set header=false and give the columns' numbers.": {
    de: "Hat die Datei keine Spaltennamen, schalten Sie das unter „Weitere Optionen“ aus und ordnen Sie die Spalten selbst zu.",
    fr: "Si le fichier n’a pas de noms de colonnes, indiquez-le sous «\u00a0Plus d’options\u00a0» et attribuez les colonnes vous-même.",
    es: "Si el archivo no tiene nombres de columnas, indícalo en «Más opciones» y asigna tú las columnas.",
  },
  "Columns {columns:part} could each be the {field:part}.": {
    de: "Für „{field}“ kommen die Spalten {columns} infrage.",
    fr: "Les colonnes {columns} peuvent toutes correspondre à «\u00a0{field}\u00a0».",
    es: "Cualquiera de las columnas {columns} podría ser «{field}».",
  },
  "Columns {columns:part} could each be the balance, and they differ in row {row:word}.": {
    de: "Für das Guthaben kommen die Spalten {columns} infrage, und sie unterscheiden sich in Zeile {row}.",
    fr: "Les colonnes {columns} peuvent toutes être le solde, et elles diffèrent à la ligne {row}.",
    es: "Cualquiera de las columnas {columns} podría ser el saldo, y difieren en la fila {row}.",
  },
  "Set {_:word} to the name or the number of one.": {
    de: "Wählen Sie über den ersten Zeilen der Datei die richtige Spalte.",
    fr: "Choisissez la bonne colonne au-dessus des premières lignes du fichier.",
    es: "Elige la columna correcta encima de las primeras filas del archivo.",
  },
  'Column {column:part} has "{text}" in row {row:word}, and column {own:part} may still include those points. Set used_points_column to subtract them, or points_column if that is the balance.':
    {
      de: "Spalte {column} enthält „{text}“ in Zeile {row}, und Spalte {own} schließt diese Punkte vielleicht noch ein. Wählen Sie darüber „Eingelöste Punkte“, um sie abzuziehen, oder „Punkte“ über der Spalte mit dem Guthaben.",
      fr: "La colonne {column} contient «\u00a0{text}\u00a0» à la ligne {row}, et la colonne {own} inclut peut-être encore ces points. Choisissez «\u00a0Points à déduire\u00a0» au-dessus pour les soustraire, ou «\u00a0Points\u00a0» au-dessus de la colonne du solde.",
      es: "La columna {column} tiene «{text}» en la fila {row}, y la columna {own} quizá aún incluya esa cantidad. Elige «Puntos que restar» encima de ella, o «Puntos» encima de la columna del saldo.",
    },
  'Column {column:part} has "{text}" in row {row:word}, which is not subtracted. Set used_points_column if it should be.':
    {
      de: "Spalte {column} enthält „{text}“ in Zeile {row}, was nicht abgezogen wird. Wählen Sie darüber „Eingelöste Punkte“, um es abzuziehen.",
      fr: "La colonne {column} contient «\u00a0{text}\u00a0» à la ligne {row}, qui n’est pas soustrait. Choisissez «\u00a0Points à déduire\u00a0» au-dessus pour le soustraire.",
      es: "La columna {column} tiene «{text}» en la fila {row}, que no se resta. Elige «Puntos que restar» encima de ella para restarlo.",
    },
  'Column {column:part} has "{text}" in row {row:word}, so that row\'s points in column {own:part} may not count. Set canceled_rows to skip such rows, or to import them.':
    {
      de: "Spalte {column} enthält „{text}“ in Zeile {row}, daher zählen deren Punkte in Spalte {own} vielleicht nicht. Wählen Sie unten, ob solche Zeilen ausgelassen oder importiert werden.",
      fr: "La colonne {column} contient «\u00a0{text}\u00a0» à la ligne {row}\u00a0: ses points en colonne {own} ne comptent peut-être pas. Choisissez ci-dessous d’écarter ou d’importer ces lignes.",
      es: "La columna {column} tiene «{text}» en la fila {row}, así que quizá no cuenten sus puntos de la columna {own}. Elige abajo si esas filas se omiten o se importan.",
    },
  'Column {column:part} has "{text}" in row {row:word}, but the number in column {own:part} is not negative. Set debit_rows to subtract the points of such rows, or to add them.':
    {
      de: "Spalte {column} enthält „{text}“ in Zeile {row}, aber die Zahl in Spalte {own} ist nicht negativ. Wählen Sie unten, ob die Punkte solcher Zeilen abgezogen oder addiert werden.",
      fr: "La colonne {column} contient «\u00a0{text}\u00a0» à la ligne {row}, mais le nombre en colonne {own} n’est pas négatif. Choisissez ci-dessous de soustraire ou d’ajouter les points de ces lignes.",
      es: "La columna {column} tiene «{text}» en la fila {row}, pero el número de la columna {own} no es negativo. Elige abajo si esas filas restan o suman puntos.",
    },
  "Rows {first:word} and {second:word} are of the same customer, and column {column:part} could hold their balance or changes to it. Set repeated_rows to sum for changes, or to first or last for the row that has the balance.":
    {
      de: "Die Zeilen {first} und {second} gehören zum selben Kunden, und Spalte {column} könnte sein Guthaben oder Änderungen daran enthalten. Wählen Sie unten, wie sie gelesen werden.",
      fr: "Les lignes {first} et {second} concernent le même client, et la colonne {column} peut contenir son solde ou ses mouvements. Choisissez ci-dessous comment les lire.",
      es: "Las filas {first} y {second} son del mismo cliente, y la columna {column} podría tener su saldo o sus movimientos. Elige abajo cómo leerlas.",
    },
  "Rows {first:word} and {second:word} are of the same customer, and each customer's rows are added up. If a row has the whole balance, set repeated_rows to first or last.":
    {
      de: "Die Zeilen {first} und {second} gehören zum selben Kunden, und die Zeilen jedes Kunden werden addiert. Enthält eine Zeile das ganze Guthaben, wählen Sie unten die erste oder die letzte.",
      fr: "Les lignes {first} et {second} concernent le même client, et les lignes de chaque client sont additionnées. Si une ligne contient tout le solde, choisissez ci-dessous la première ou la dernière.",
      es: "Las filas {first} y {second} son del mismo cliente, y las filas de cada cliente se suman. Si una fila tiene todo el saldo, elige abajo la primera o la última.",
    },
  "{doubt:part} may be thousands, or have decimals as {decimal:part} has. Set decimal_mark to point or comma.":
    {
      de: "{doubt} kann Tausender meinen oder Nachkommastellen haben wie {decimal}. Wählen Sie das Dezimalzeichen.",
      fr: "{doubt} peut désigner des milliers, ou avoir des décimales comme {decimal}. Choisissez le séparateur décimal.",
      es: "{doubt} puede indicar miles, o tener decimales como {decimal}. Elige el separador decimal.",
    },
  "{doubt:part} was read as thousands. If it has decimals, set decimal_mark to {_:word}.": {
    de: "{doubt} wurde als Tausender gelesen. Falls es Nachkommastellen sind, wählen Sie das Dezimalzeichen.",
    fr: "{doubt} a été lu comme des milliers. S’il s’agit de décimales, choisissez le séparateur décimal.",
    es: "{doubt} se ha leído como miles. Si son decimales, elige el separador decimal.",
  },
  "{cell:part} can be more than one day, and the file has both {one:part} and {other:part}.": {
    de: "{cell} ist als Datum nicht eindeutig, und die Datei enthält sowohl {one} als auch {other}.",
    fr: "{cell} peut désigner plusieurs jours, et le fichier contient à la fois {one} et {other}.",
    es: "{cell} puede ser más de un día, y el archivo tiene tanto {one} como {other}.",
  },
  "{cell:part} can be more than one day, and no other date in the file shows which.": {
    de: "{cell} ist als Datum nicht eindeutig, und kein anderes Datum der Datei klärt das.",
    fr: "{cell} peut désigner plusieurs jours, et aucune autre date du fichier ne permet de trancher.",
    es: "{cell} puede ser más de un día, y ninguna otra fecha del archivo aclara cuál.",
  },
  "Set date_order to dmy (day first), mdy (month first) or ymd (year first).": {
    de: "Wählen Sie die Reihenfolge im Datum.",
    fr: "Choisissez l’ordre de la date.",
    es: "Elige el orden de la fecha.",
  },
  "If the file is already imported, undo that first.": {
    de: "Ist die Datei schon importiert, machen Sie das zuerst rückgängig.",
    fr: "Si le fichier est déjà importé, annulez d’abord cet import.",
    es: "Si el archivo ya está importado, deshazlo primero.",
  },
  "Lifetime spend is kept, but counts only while tiers go by lifetime spend.": {
    de: "Der Gesamtumsatz wird gespeichert, zählt aber nur, solange sich die Stufen nach dem gesamten Umsatz richten.",
    fr: "Les dépenses cumulées sont conservées, mais ne comptent que si les niveaux dépendent des dépenses depuis toujours.",
    es: "El gasto acumulado se guarda, pero solo cuenta mientras los niveles dependan del gasto desde siempre.",
  },
  '"{key}" was already used for a different file.': {
    de: "„{key}“ wurde bereits für eine andere Datei verwendet.",
    fr: "«\u00a0{key}\u00a0» a déjà servi pour un autre fichier.",
    es: "«{key}» ya se ha usado para otro archivo.",
  },
  "Import {id:word} has paid this file, and read it in another way. Undo it, and then send the file again.":
    {
      de: "Der Import {id} hat diese Datei gutgeschrieben und anders gelesen. Machen Sie ihn rückgängig und senden Sie die Datei dann erneut.",
      fr: "L’import {id} a crédité ce fichier en le lisant autrement. Annulez-le, puis renvoyez le fichier.",
      es: "La importación {id} abonó este archivo y lo leyó de otro modo. Deshazla y vuelve a enviar el archivo.",
    },
  "Import {id:word} has paid this file. Sending it again pays no row twice.": {
    de: "Der Import {id} hat diese Datei gutgeschrieben. Erneutes Senden schreibt keine Zeile doppelt gut.",
    fr: "L’import {id} a crédité ce fichier. Le renvoyer ne crédite aucune ligne deux fois.",
    es: "La importación {id} abonó este archivo. Enviarlo de nuevo no abona ninguna fila dos veces.",
  },
  "An earlier import gave the same points to the same customer in {rows:number} of the rows.": {
    de: "In {rows} der Zeilen hat ein früherer Import demselben Kunden schon dieselben Punkte gegeben.",
    fr: "Dans {rows} des lignes, un import précédent a déjà donné autant de points au même client.",
    es: "En {rows} de las filas, otra importación ya dio la misma cantidad al mismo cliente.",
  },
  "If this is a corrected copy of that file, set skip_paid.": {
    de: "Ist dies eine korrigierte Fassung jener Datei, wählen Sie „Zeilen auslassen, die ein früherer Import gutgeschrieben hat“.",
    fr: "S’il s’agit d’une version corrigée de ce fichier, choisissez «\u00a0Écarter les lignes déjà créditées par un import\u00a0».",
    es: "Si es una versión corregida de ese archivo, elige «Omitir las filas que ya abonó otra importación».",
  },
  "If this is a corrected copy of that file, undo this import and send it with skip_paid.": {
    de: "Ist dies eine korrigierte Fassung jener Datei, machen Sie diesen Import rückgängig und senden Sie sie mit „Zeilen auslassen, die ein früherer Import gutgeschrieben hat“.",
    fr: "S’il s’agit d’une version corrigée de ce fichier, annulez cet import et renvoyez-la avec «\u00a0Écarter les lignes déjà créditées par un import\u00a0».",
    es: "Si es una versión corregida de ese archivo, deshaz esta importación y envíala con «Omitir las filas que ya abonó otra importación».",
  },
  "Those rows keep their points. To add what was left out, correct the file and send it with skip_paid. An expiry date or a reason changes only if the import is undone first.":
    {
      de: "Diese Zeilen behalten ihre Punkte. Um das Ausgelassene zu ergänzen, korrigieren Sie die Datei und senden Sie sie mit „Zeilen auslassen, die ein früherer Import gutgeschrieben hat“. Verfallsdatum und Grund ändern sich nur, wenn der Import zuvor rückgängig gemacht wird.",
      fr: "Ces lignes gardent leurs points. Pour ajouter ce qui a été écarté, corrigez le fichier et renvoyez-le avec «\u00a0Écarter les lignes déjà créditées par un import\u00a0». Une date d’expiration ou un motif ne change que si l’import est d’abord annulé.",
      es: "Esas filas conservan sus puntos. Para añadir lo omitido, corrige el archivo y envíalo con «Omitir las filas que ya abonó otra importación». Una fecha de caducidad o un motivo solo cambian si antes se deshace la importación.",
    },
}
