# Italian, model-translated from themes/default/words.yml.

skipToContent: Vai al contenuto
navigation: Indice
closeNavigation: Chiudi l’indice
showMore: Mostra altro
breadcrumbs: Sei qui
onThisPage: In questa pagina
previous: Precedente
next: Successiva
neighbours: Pagina precedente e successiva
edit: Modifica questa pagina
repository: Codice sorgente
lastUpdated: "Ultimo aggiornamento:"
notFoundTitle: Pagina non trovata
notFoundText: Non c’è nessuna pagina a questo indirizzo.
goHome: Vai alla pagina iniziale
sections: Sezioni
language: Lingua
untranslated: Questa pagina non è ancora tradotta, quindi è mostrata nella lingua originale.
outdated: L’originale di questa pagina è cambiato dopo la traduzione.
outdatedLink: Leggi l’originale
announcement: Annuncio
closeAnnouncement: Chiudi l’annuncio

scheme: Schema di colori
schemeSystem: Sistema
schemeLight: Chiaro
schemeDark: Scuro

permalink: Link a questa sezione
footnoteBack: Torna al testo
copy: Copia
copied: Copiato

search: Cerca
closeSearch: Chiudi
searchHint: Digita una parola, un titolo o un identificatore.
searchResults: "Risultati: {count}"
searchTypo: "Risultati per una grafia simile: {count}"
searchPartial: "Risultati con alcune delle parole: {count}"
searchGuessed: "Include i risultati per: {words}"
searchNothing: Nessun risultato.
searchFailed: Impossibile caricare la ricerca.

note: Nota
tip: Suggerimento
important: Importante
warning: Avvertenza
caution: Cautela
abstract: Sintesi
attention: Attenzione
bug: Bug
danger: Pericolo
details: Dettagli
error: Errore
example: Esempio
failure: Insuccesso
hint: Consiglio
info: Informazione
question: Domanda
quote: Citazione
success: Successo
summary: Riepilogo

annotation: Annotazione
backlinks: Pagine che puntano qui
printLink: Tutto in una pagina
printButton: Stampa
printOtherPages: Altre pagine
tags: Tag
version: Versione
versionOlder: Questa pagina riguarda una versione precedente.
versionUpcoming: Questa pagina riguarda una versione futura.
versionLacksPage: Questa pagina non esiste nella versione {version}.
versionToCurrent: Vai alla versione attuale

apiTitle: Riferimento API
apiModules: Moduli
apiPackages: Package
apiTypes: Tipi
apiAllTypes: Tutti i tipi
apiMembers: Membri
apiConstants: Costanti
apiFields: Campi
apiConstructors: Costruttori
apiMethods: Metodi
apiInherited: Ereditati
apiFilter: Filtra per nome
apiSource: Sorgente
apiGuides: Nelle guide
apiDeprecated: Deprecato
apiCopied: Descrizione copiata da
apiTypeParameters: Parametri di tipo
apiParameters: Parametri
apiReturns: Restituisce
apiThrows: Solleva
apiNote: Nota sull’API
apiImplSpec: Requisiti di implementazione
apiImplNote: Nota di implementazione
apiSince: Dalla versione
apiAuthor: Autore
apiSee: Vedi anche
apiOverrides: Ridefinisce
apiSupertypes: Supertipi
apiSubtypes: Sottotipi noti
