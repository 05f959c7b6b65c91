import { MessageTable } from "../../src/index.js";

/** What a marker, a back-link and a list are called. */
function words(marker: string, backlink: string, list: string): Record<string, string> {
  return { "Footnote.marker": marker, "Footnote.backlink": backlink, "Footnote.list": list };
}

const NORWEGIAN = words("Fotnote ${marker}", "Tilbake til henvisning ${marker}", "Fotnoter");
const SIMPLIFIED_CHINESE = words("脚注 ${marker}", "返回引用处 ${marker}", "脚注");
const TRADITIONAL_CHINESE = words("註腳 ${marker}", "返回引用處 ${marker}", "註腳");

/** The words that we generate, by locale. A bundle of the application that has one of these keys goes first. */
export const WORDS = new MessageTable({
  "": words("Footnote ${marker}", "Back to reference ${marker}", "Footnotes"),
  ar: words("الحاشية ${marker}", "العودة إلى الإحالة ${marker}", "الحواشي"),
  cs: words("Poznámka ${marker}", "Zpět na odkaz ${marker}", "Poznámky pod čarou"),
  da: words("Fodnote ${marker}", "Tilbage til henvisning ${marker}", "Fodnoter"),
  de: words("Fußnote ${marker}", "Zurück zum Verweis ${marker}", "Fußnoten"),
  el: words("Υποσημείωση ${marker}", "Επιστροφή στην παραπομπή ${marker}", "Υποσημειώσεις"),
  es: words("Nota ${marker}", "Volver a la llamada ${marker}", "Notas al pie"),
  fa: words("پانویس ${marker}", "بازگشت به ارجاع ${marker}", "پانویس‌ها"),
  fi: words("Alaviite ${marker}", "Takaisin viittaukseen ${marker}", "Alaviitteet"),
  fr: words("Note ${marker}", "Retour à l’appel de note ${marker}", "Notes de bas de page"),
  he: words("הערת שוליים ${marker}", "חזרה להפניה ${marker}", "הערות שוליים"),
  hi: words("पाद टिप्पणी ${marker}", "संदर्भ ${marker} पर वापस जाएँ", "पाद टिप्पणियाँ"),
  id: words("Catatan kaki ${marker}", "Kembali ke rujukan ${marker}", "Catatan kaki"),
  it: words("Nota ${marker}", "Torna al richiamo ${marker}", "Note a piè di pagina"),
  ja: words("脚注 ${marker}", "参照元 ${marker} に戻る", "脚注"),
  ko: words("각주 ${marker}", "참조 ${marker} 위치로 돌아가기", "각주"),
  nb: NORWEGIAN,
  nl: words("Voetnoot ${marker}", "Terug naar verwijzing ${marker}", "Voetnoten"),
  no: NORWEGIAN,
  pl: words("Przypis ${marker}", "Wróć do odsyłacza ${marker}", "Przypisy"),
  pt: words("Nota ${marker}", "Voltar à referência ${marker}", "Notas de rodapé"),
  ru: words("Сноска ${marker}", "Назад к ссылке ${marker}", "Сноски"),
  sv: words("Fotnot ${marker}", "Tillbaka till hänvisning ${marker}", "Fotnoter"),
  tr: words("Dipnot ${marker}", "${marker} numaralı atfa dön", "Dipnotlar"),
  uk: words("Виноска ${marker}", "Назад до посилання ${marker}", "Виноски"),
  vi: words("Chú thích ${marker}", "Quay lại tham chiếu ${marker}", "Chú thích"),
  zh: SIMPLIFIED_CHINESE,
  "zh-Hans": SIMPLIFIED_CHINESE,
  "zh-Hant": TRADITIONAL_CHINESE,
  "zh-HK": TRADITIONAL_CHINESE,
  "zh-TW": TRADITIONAL_CHINESE,
});
