import { type Component, MessageTable } from "../../src/index.js";
import type { FailureTexts } from "./protocol.js";

type TextName = keyof FailureTexts | "loading";

const TEXTS: Readonly<Record<string, Readonly<Record<TextName, string>>>> = {
  "": {
    failed: "Something went wrong, and your action was not completed.",
    offline: "The server is not answering. What you typed is still here.",
    tooLarge: "That is too much to send. Choose a smaller file or shorten the text.",
    expired: "This page is out of date, so nothing was done. Reload it to go on.",
    retry: "Try again",
    reload: "Reload",
    close: "Close",
    loading: "Loading…",
  },
  de: {
    failed: "Etwas ist schiefgegangen, die Aktion wurde nicht abgeschlossen.",
    offline: "Der Server antwortet nicht. Ihre Eingaben sind noch da.",
    tooLarge: "Das ist zu viel zum Senden. Wählen Sie eine kleinere Datei oder kürzen Sie den Text.",
    expired: "Diese Seite ist veraltet, daher wurde nichts ausgeführt. Bitte laden Sie sie neu.",
    retry: "Erneut versuchen",
    reload: "Neu laden",
    close: "Schließen",
    loading: "Wird geladen…",
  },
  es: {
    failed: "Algo ha fallado y la acción no se ha completado.",
    offline: "El servidor no responde. Lo que ha escrito sigue aquí.",
    tooLarge: "Es demasiado para enviar. Elija un archivo más pequeño o acorte el texto.",
    expired: "Esta página está desactualizada, así que no se hizo nada. Recárguela para continuar.",
    retry: "Reintentar",
    reload: "Recargar",
    close: "Cerrar",
    loading: "Cargando…",
  },
  fr: {
    failed: "Une erreur s’est produite et l’action n’a pas abouti.",
    offline: "Le serveur ne répond pas. Votre saisie est conservée.",
    tooLarge: "L’envoi est trop volumineux. Choisissez un fichier plus petit ou raccourcissez le texte.",
    expired: "Cette page n’est plus à jour, rien n’a donc été fait. Rechargez-la pour continuer.",
    retry: "Réessayer",
    reload: "Recharger",
    close: "Fermer",
    loading: "Chargement…",
  },
  it: {
    failed: "Qualcosa è andato storto e l’azione non è stata completata.",
    offline: "Il server non risponde. Ciò che hai scritto è ancora qui.",
    tooLarge: "I dati sono troppi per l’invio. Scegli un file più piccolo o accorcia il testo.",
    expired: "Questa pagina non è aggiornata, quindi non è stato fatto nulla. Ricaricala per continuare.",
    retry: "Riprova",
    reload: "Ricarica",
    close: "Chiudi",
    loading: "Caricamento…",
  },
  ja: {
    failed: "問題が発生したため、操作を完了できませんでした。",
    offline: "サーバーが応答しません。入力した内容は残っています。",
    tooLarge: "送信するデータが大きすぎます。小さいファイルを選ぶか、文章を短くしてください。",
    expired: "ページが古くなっているため、操作は実行されませんでした。再読み込みしてください。",
    retry: "再試行",
    reload: "再読み込み",
    close: "閉じる",
    loading: "読み込み中…",
  },
  nl: {
    failed: "Er ging iets mis en de actie is niet voltooid.",
    offline: "De server antwoordt niet. Wat u hebt ingevuld, staat er nog.",
    tooLarge: "Dit is te veel om te versturen. Kies een kleiner bestand of kort de tekst in.",
    expired: "Deze pagina is verouderd, dus er is niets uitgevoerd. Laad de pagina opnieuw.",
    retry: "Opnieuw proberen",
    reload: "Opnieuw laden",
    close: "Sluiten",
    loading: "Bezig met laden…",
  },
  pt: {
    failed: "Algo deu errado e a ação não foi concluída.",
    offline: "O servidor não responde. O que você escreveu continua aqui.",
    tooLarge: "É demais para enviar. Escolha um arquivo menor ou encurte o texto.",
    expired: "Esta página está desatualizada, por isso nada foi feito. Recarregue-a para continuar.",
    retry: "Tentar novamente",
    reload: "Recarregar",
    close: "Fechar",
    loading: "Carregando…",
  },
  zh: {
    failed: "出现问题，操作未完成。",
    offline: "服务器没有响应。您输入的内容仍然保留。",
    tooLarge: "内容过大，无法发送。请选择较小的文件或缩短文本。",
    expired: "页面已过期，因此未执行任何操作。请重新加载后继续。",
    retry: "重试",
    reload: "重新加载",
    close: "关闭",
    loading: "正在加载…",
  },
};

const DEFAULTS = new MessageTable(TEXTS);

/** A bundle overrides a text by the key `Ajax.` plus its name. */
export function textOf(name: TextName, component: Component): string {
  const own = component.application.localizer.find(`Ajax.${name}`, component);
  return own?.text ?? (DEFAULTS.load(name, component) as string);
}

export function failureTextsOf(page: Component): FailureTexts {
  const names = ["failed", "offline", "tooLarge", "expired", "retry", "reload", "close"] as const;
  return Object.fromEntries(names.map((name) => [name, textOf(name, page)])) as FailureTexts;
}
