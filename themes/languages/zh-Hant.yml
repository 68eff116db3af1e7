# Chinese in traditional characters, model-translated from themes/default/words.yml.

skipToContent: 跳至內文
navigation: 目錄
closeNavigation: 關閉目錄
showMore: 顯示更多
breadcrumbs: 目前位置
onThisPage: 本頁內容
previous: 上一頁
next: 下一頁
neighbours: 上一頁與下一頁
edit: 編輯此頁
repository: 原始碼
lastUpdated: 最後更新：
notFoundTitle: 找不到頁面
notFoundText: 此網址沒有對應的頁面。
goHome: 返回首頁
sections: 單元
language: 語言
untranslated: 本頁尚未翻譯，因此以原文顯示。
outdated: 本頁的原文在翻譯後已有更新。
outdatedLink: 閱讀原文
announcement: 公告
closeAnnouncement: 關閉公告

scheme: 色彩配置
schemeSystem: 跟隨系統
schemeLight: 淺色
schemeDark: 深色

permalink: 本節連結
footnoteBack: 返回內文
copy: 複製
copied: 已複製

search: 搜尋
closeSearch: 關閉
searchHint: 請輸入字詞、標題或識別字。
searchResults: "結果：{count} 筆"
searchTypo: "拼寫相近的結果：{count} 筆"
searchPartial: "包含部分字詞的結果：{count} 筆"
searchGuessed: "包含下列字詞的結果：{words}"
searchNothing: 找不到任何結果。
searchFailed: 無法載入搜尋。

note: 備註
tip: 提示
important: 重要
warning: 警告
caution: 小心
abstract: 摘要
attention: 注意
bug: 程式錯誤
danger: 危險
details: 詳細資訊
error: 錯誤
example: 範例
failure: 失敗
hint: 提示
info: 資訊
question: 問題
quote: 引用
success: 成功
summary: 總結

annotation: 註解
backlinks: 連結至此頁的頁面
printLink: 單頁檢視全部內容
printButton: 列印
printOtherPages: 其他頁面
tags: 標籤
version: 版本
versionOlder: 此頁面適用於較舊的版本。
versionUpcoming: 此頁面適用於即將推出的版本。
versionLacksPage: 版本 {version} 中沒有本頁。
versionToCurrent: 前往目前版本

apiTitle: API 參考
apiModules: 模組
apiPackages: 套件
apiTypes: 型別
apiAllTypes: 所有型別
apiMembers: 成員
apiConstants: 常數
apiFields: 欄位
apiConstructors: 建構子
apiMethods: 方法
apiInherited: 繼承
apiFilter: 依名稱篩選
apiSource: 原始碼
apiGuides: 相關指南
apiDeprecated: 已棄用
apiCopied: 說明複製自
apiTypeParameters: 型別參數
apiParameters: 參數
apiReturns: 傳回
apiThrows: 拋出
apiNote: API 說明
apiImplSpec: 實作需求
apiImplNote: 實作說明
apiSince: 起始版本
apiAuthor: 作者
apiSee: 另請參閱
apiOverrides: 覆寫
apiSupertypes: 父型別
apiSubtypes: 已知子型別
