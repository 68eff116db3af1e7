# Spanish, model-translated from themes/default/words.yml.

skipToContent: Saltar al contenido
navigation: Contenido
closeNavigation: Cerrar el índice
showMore: Mostrar más
breadcrumbs: Estás aquí
onThisPage: En esta página
previous: Anterior
next: Siguiente
neighbours: Página anterior y siguiente
edit: Editar esta página
repository: Código fuente
lastUpdated: "Última actualización:"
notFoundTitle: Página no encontrada
notFoundText: No hay ninguna página en esta dirección.
goHome: Ir a la página de inicio
sections: Secciones
language: Idioma
untranslated: Esta página aún no está traducida, por lo que se muestra en su idioma original.
outdated: El original de esta página ha cambiado desde que se tradujo.
outdatedLink: Leer el original
announcement: Anuncio
closeAnnouncement: Cerrar el anuncio

scheme: Esquema de colores
schemeSystem: Sistema
schemeLight: Claro
schemeDark: Oscuro

permalink: Enlace a esta sección
footnoteBack: Volver al texto
copy: Copiar
copied: Copiado

search: Buscar
closeSearch: Cerrar
searchHint: Escribe una palabra, un título o un identificador.
searchResults: "Resultados: {count}"
searchTypo: "Resultados con una grafía parecida: {count}"
searchPartial: "Resultados con algunas de las palabras: {count}"
searchGuessed: "Incluye resultados de: {words}"
searchNothing: No se encontró nada.
searchFailed: No se pudo cargar la búsqueda.

note: Nota
tip: Consejo
important: Importante
warning: Advertencia
caution: Precaución
abstract: Resumen
attention: Atención
bug: Error de software
danger: Peligro
details: Detalles
error: Error
example: Ejemplo
failure: Fallo
hint: Sugerencia
info: Información
question: Pregunta
quote: Cita
success: Éxito
summary: Resumen

annotation: Anotación
backlinks: Enlazada desde
printLink: Todo en una página
printButton: Imprimir
printOtherPages: Otras páginas
tags: Etiquetas
version: Versión
versionOlder: Esta página corresponde a una versión anterior.
versionUpcoming: Esta página corresponde a una versión futura.
versionLacksPage: Esta página no existe en la versión {version}.
versionToCurrent: Ir a la versión actual

apiTitle: Referencia de la API
apiModules: Módulos
apiPackages: Paquetes
apiTypes: Tipos
apiAllTypes: Todos los tipos
apiMembers: Miembros
apiConstants: Constantes
apiFields: Campos
apiConstructors: Constructores
apiMethods: Métodos
apiInherited: Heredados
apiFilter: Filtrar por nombre
apiSource: Código fuente
apiGuides: En las guías
apiDeprecated: Obsoleto
apiCopied: Descripción copiada de
apiTypeParameters: Parámetros de tipo
apiParameters: Parámetros
apiReturns: Devuelve
apiThrows: Lanza
apiNote: Nota de la API
apiImplSpec: Requisitos de implementación
apiImplNote: Nota de implementación
apiSince: Desde
apiAuthor: Autor
apiSee: Véase también
apiOverrides: Sobrescribe
apiSupertypes: Supertipos
apiSubtypes: Subtipos conocidos
