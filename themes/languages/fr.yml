# French, model-translated from themes/default/words.yml.

skipToContent: Aller au contenu
navigation: Sommaire
closeNavigation: Fermer le sommaire
showMore: Afficher plus
breadcrumbs: Vous êtes ici
onThisPage: Sur cette page
previous: Précédent
next: Suivant
neighbours: Page précédente et page suivante
edit: Modifier cette page
repository: Code source
lastUpdated: "Dernière mise à jour :"
notFoundTitle: Page introuvable
notFoundText: Il n’y a aucune page à cette adresse.
goHome: Aller à la page d’accueil
sections: Sections
language: Langue
untranslated: Cette page n’est pas encore traduite et s’affiche donc dans sa langue d’origine.
outdated: L’original de cette page a changé depuis sa traduction.
outdatedLink: Lire l’original
announcement: Annonce
closeAnnouncement: Fermer l’annonce

scheme: Thème de couleurs
schemeSystem: Système
schemeLight: Clair
schemeDark: Sombre

permalink: Lien vers cette section
footnoteBack: Retour au texte
copy: Copier
copied: Copié

search: Rechercher
closeSearch: Fermer
searchHint: Saisissez un mot, un titre ou un identifiant.
searchResults: "Résultats : {count}"
searchTypo: "Résultats pour une orthographe proche : {count}"
searchPartial: "Résultats avec une partie des mots : {count}"
searchGuessed: "Inclut les résultats pour : {words}"
searchNothing: Aucun résultat.
searchFailed: La recherche n’a pas pu être chargée.

note: Remarque
tip: Astuce
important: Important
warning: Avertissement
caution: Prudence
abstract: Résumé
attention: Attention
bug: Bogue
danger: Danger
details: Détails
error: Erreur
example: Exemple
failure: Échec
hint: Conseil
info: Information
question: Question
quote: Citation
success: Succès
summary: Résumé

annotation: Annotation
backlinks: Pages qui mènent ici
printLink: Tout sur une page
printButton: Imprimer
printOtherPages: Autres pages
tags: Étiquettes
version: Version
versionOlder: Cette page concerne une ancienne version.
versionUpcoming: Cette page concerne une version à venir.
versionLacksPage: Cette page n’existe pas dans la version {version}.
versionToCurrent: Voir la version actuelle

apiTitle: Référence de l’API
apiModules: Modules
apiPackages: Paquetages
apiTypes: Types
apiAllTypes: Tous les types
apiMembers: Membres
apiConstants: Constantes
apiFields: Champs
apiConstructors: Constructeurs
apiMethods: Méthodes
apiInherited: Hérités
apiFilter: Filtrer par nom
apiSource: Source
apiGuides: Dans les guides
apiDeprecated: Obsolète
apiCopied: Description reprise de
apiTypeParameters: Paramètres de type
apiParameters: Paramètres
apiReturns: Renvoie
apiThrows: Lève
apiNote: Note sur l’API
apiImplSpec: Exigences d’implémentation
apiImplNote: Note d’implémentation
apiSince: Depuis
apiAuthor: Auteur
apiSee: Voir aussi
apiOverrides: Redéfinit
apiSupertypes: Supertypes
apiSubtypes: Sous-types connus
