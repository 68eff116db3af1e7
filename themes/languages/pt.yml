# Portuguese, model-translated from themes/default/words.yml.

skipToContent: Ir para o conteúdo
navigation: Conteúdo
closeNavigation: Fechar o índice
showMore: Mostrar mais
breadcrumbs: Você está aqui
onThisPage: Nesta página
previous: Anterior
next: Próxima
neighbours: Página anterior e próxima
edit: Editar esta página
repository: Código-fonte
lastUpdated: "Última atualização:"
notFoundTitle: Página não encontrada
notFoundText: Não há nenhuma página neste endereço.
goHome: Ir para a página inicial
sections: Seções
language: Idioma
untranslated: Esta página ainda não foi traduzida, por isso aparece no idioma original.
outdated: O original desta página mudou desde que ela foi traduzida.
outdatedLink: Ler o original
announcement: Comunicado
closeAnnouncement: Fechar o comunicado

scheme: Esquema de cores
schemeSystem: Sistema
schemeLight: Claro
schemeDark: Escuro

permalink: Link para esta seção
footnoteBack: Voltar ao texto
copy: Copiar
copied: Copiado

search: Pesquisar
closeSearch: Fechar
searchHint: Digite uma palavra, um título ou um identificador.
searchResults: "Resultados: {count}"
searchTypo: "Resultados com grafia semelhante: {count}"
searchPartial: "Resultados com algumas das palavras: {count}"
searchGuessed: "Inclui resultados para: {words}"
searchNothing: Nada foi encontrado.
searchFailed: Não foi possível carregar a pesquisa.

note: Nota
tip: Dica
important: Importante
warning: Aviso
caution: Cuidado
abstract: Resumo
attention: Atenção
bug: Bug
danger: Perigo
details: Detalhes
error: Erro
example: Exemplo
failure: Falha
hint: Sugestão
info: Informação
question: Pergunta
quote: Citação
success: Sucesso
summary: Resumo

annotation: Anotação
backlinks: Páginas que apontam para esta
printLink: Tudo em uma página
printButton: Imprimir
printOtherPages: Outras páginas
tags: Etiquetas
version: Versão
versionOlder: Esta página é de uma versão anterior.
versionUpcoming: Esta página é de uma versão futura.
versionLacksPage: Esta página não existe na versão {version}.
versionToCurrent: Ir para a versão atual

apiTitle: Referência da API
apiModules: Módulos
apiPackages: Pacotes
apiTypes: Tipos
apiAllTypes: Todos os tipos
apiMembers: Membros
apiConstants: Constantes
apiFields: Campos
apiConstructors: Construtores
apiMethods: Métodos
apiInherited: Herdados
apiFilter: Filtrar por nome
apiSource: Código-fonte
apiGuides: Nos guias
apiDeprecated: Obsoleto
apiCopied: Descrição copiada de
apiTypeParameters: Parâmetros de tipo
apiParameters: Parâmetros
apiReturns: Retorna
apiThrows: Lança
apiNote: Nota da API
apiImplSpec: Requisitos de implementação
apiImplNote: Nota de implementação
apiSince: Desde
apiAuthor: Autor
apiSee: Veja também
apiOverrides: Sobrescreve
apiSupertypes: Supertipos
apiSubtypes: Subtipos conhecidos
