import de from "./de.json"
import en from "./en.json"
import es from "./es.json"
import fr from "./fr.json"

export default {
  en: { loyaltyProgram: en },
  de: { loyaltyProgram: de },
  fr: { loyaltyProgram: fr },
  es: { loyaltyProgram: es },
}
