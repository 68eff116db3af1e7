# Japanese, model-translated from themes/default/words.yml.

skipToContent: 本文へスキップ
navigation: 目次
closeNavigation: 目次を閉じる
showMore: さらに表示
breadcrumbs: 現在の位置
onThisPage: このページの内容
previous: 前へ
next: 次へ
neighbours: 前後のページ
edit: このページを編集
repository: ソースコード
lastUpdated: 最終更新日：
notFoundTitle: ページが見つかりません
notFoundText: このアドレスにページはありません。
goHome: ホームページへ
sections: セクション
language: 言語
untranslated: このページはまだ翻訳されていないため、原文で表示しています。
outdated: このページの原文は翻訳後に更新されています。
outdatedLink: 原文を読む
announcement: お知らせ
closeAnnouncement: お知らせを閉じる

scheme: 配色
schemeSystem: システム
schemeLight: ライト
schemeDark: ダーク

permalink: このセクションへのリンク
footnoteBack: 本文に戻る
copy: コピー
copied: コピーしました

search: 検索
closeSearch: 閉じる
searchHint: 単語、タイトル、識別子を入力してください。
searchResults: "検索結果：{count} 件"
searchTypo: "似たつづりの検索結果：{count} 件"
searchPartial: "一部の語を含む検索結果：{count} 件"
searchGuessed: "次の語の検索結果を含みます：{words}"
searchNothing: 見つかりませんでした。
searchFailed: 検索を読み込めませんでした。

note: 注記
tip: ヒント
important: 重要
warning: 警告
caution: 注意
abstract: 概要
attention: 注意
bug: バグ
danger: 危険
details: 詳細
error: エラー
example: 例
failure: 失敗
hint: ヒント
info: 情報
question: 質問
quote: 引用
success: 成功
summary: まとめ

annotation: 注釈
backlinks: このページへのリンク
printLink: 全体を1ページで表示
printButton: 印刷
printOtherPages: その他のページ
tags: タグ
version: バージョン
versionOlder: このページは古いバージョンのものです。
versionUpcoming: このページは今後のバージョンのものです。
versionLacksPage: このページはバージョン {version} にはありません。
versionToCurrent: 現在のバージョンへ移動

apiTitle: API リファレンス
apiModules: モジュール
apiPackages: パッケージ
apiTypes: 型
apiAllTypes: すべての型
apiMembers: メンバー
apiConstants: 定数
apiFields: フィールド
apiConstructors: コンストラクター
apiMethods: メソッド
apiInherited: 継承
apiFilter: 名前で絞り込む
apiSource: ソース
apiGuides: ガイド
apiDeprecated: 非推奨
apiCopied: 説明のコピー元：
apiTypeParameters: 型パラメーター
apiParameters: パラメーター
apiReturns: 戻り値
apiThrows: 例外
apiNote: API の注記
apiImplSpec: 実装要件
apiImplNote: 実装の注記
apiSince: 導入バージョン
apiAuthor: 作成者
apiSee: 関連項目
apiOverrides: オーバーライド
apiSupertypes: スーパータイプ
apiSubtypes: 既知のサブタイプ
