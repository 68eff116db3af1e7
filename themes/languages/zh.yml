# Chinese in simplified characters, model-translated from themes/default/words.yml.

skipToContent: 跳到正文
navigation: 目录
closeNavigation: 关闭目录
showMore: 显示更多
breadcrumbs: 当前位置
onThisPage: 本页内容
previous: 上一页
next: 下一页
neighbours: 上一页和下一页
edit: 编辑此页
repository: 源代码
lastUpdated: 最后更新：
notFoundTitle: 找不到页面
notFoundText: 此地址没有对应的页面。
goHome: 返回首页
sections: 栏目
language: 语言
untranslated: 本页尚未翻译，因此以原文显示。
outdated: 本页的原文在翻译后已有更新。
outdatedLink: 阅读原文
announcement: 公告
closeAnnouncement: 关闭公告

scheme: 配色方案
schemeSystem: 跟随系统
schemeLight: 浅色
schemeDark: 深色

permalink: 本节链接
footnoteBack: 返回正文
copy: 复制
copied: 已复制

search: 搜索
closeSearch: 关闭
searchHint: 请输入词语、标题或标识符。
searchResults: "结果：{count} 条"
searchTypo: "拼写相近的结果：{count} 条"
searchPartial: "包含部分词语的结果：{count} 条"
searchGuessed: "包含以下词语的结果：{words}"
searchNothing: 未找到任何结果。
searchFailed: 无法加载搜索。

note: 备注
tip: 提示
important: 重要
warning: 警告
caution: 小心
abstract: 摘要
attention: 注意
bug: 缺陷
danger: 危险
details: 详情
error: 错误
example: 示例
failure: 失败
hint: 提示
info: 信息
question: 问题
quote: 引用
success: 成功
summary: 总结

annotation: 注释
backlinks: 链接到此页的页面
printLink: 单页查看全部内容
printButton: 打印
printOtherPages: 其他页面
tags: 标签
version: 版本
versionOlder: 此页面适用于较旧的版本。
versionUpcoming: 此页面适用于即将发布的版本。
versionLacksPage: 版本 {version} 中没有本页。
versionToCurrent: 前往当前版本

apiTitle: API 参考
apiModules: 模块
apiPackages: 包
apiTypes: 类型
apiAllTypes: 所有类型
apiMembers: 成员
apiConstants: 常量
apiFields: 字段
apiConstructors: 构造器
apiMethods: 方法
apiInherited: 继承
apiFilter: 按名称筛选
apiSource: 源代码
apiGuides: 相关指南
apiDeprecated: 已弃用
apiCopied: 说明复制自
apiTypeParameters: 类型参数
apiParameters: 参数
apiReturns: 返回
apiThrows: 抛出
apiNote: API 说明
apiImplSpec: 实现要求
apiImplNote: 实现说明
apiSince: 起始版本
apiAuthor: 作者
apiSee: 另请参阅
apiOverrides: 重写
apiSupertypes: 超类型
apiSubtypes: 已知子类型
