import { lazy } from '../../../core/lazy';

/** A `detail` is a fact of one line, such as the dynasty. A `note` runs on to the next label. */
export type Role = 'title' | 'author' | 'verses' | 'translation' | 'note' | 'detail';

export interface Label {
  readonly name: string;
  readonly role: Role | undefined;
  /** The rest of the line. */
  readonly value: string;
}

/** In order of preference. Those with a star name a key or a column, but are no label in a text. */
const NAMES: Record<Role, string> = {
  title: `title *rhythmic *chapter *subchapter poemtitle poemname 题目 題目 标题 標題 诗名 詩名 诗题 詩題
    题名 題名 篇名 诗词名 詩詞名 *诗歌名称 *作品名 *名称 *名稱 词牌 詞牌 词牌名 詞牌名 *name *heading`,
  author: `author poet writer *authors *authorname *poetname *creator 作者 诗人 詩人 词人 詞人 *作者名`,
  verses: `*paragraphs content *para *lines text poem *verses *stanzas body *contents *poemtext *verse
    *poetry 内容 內容 正文 原文 诗文 詩文 词文 詞文 诗句 詩句 全文 本文 *诗词 *詩詞 *诗歌 *詩歌 *诗词内容 *诗歌内容`,
  translation: `translation englishtranslation *translations *translate *english *fanyi *yiwen 翻译 翻譯
    译文 譯文 韵译 韻譯 今译 今譯 语译 語譯 英译 英譯 直译 直譯 白话 白話 白话译文 白話譯文 白话翻译 参考译文
    译文及注释 譯文及註釋`,
  note: `notes *note footnotes *footnote annotations *annotation commentary *comment *comments *remark
    *remarks *prologue *preface *appreciation *shangxi *zhushi pinyin 注 註 注释 注釋 註釋 注解 註解
    词语注释 字词解释 备注 備註 赏析 賞析 评析 評析 简析 簡析 鉴赏 鑒賞 解析 点评 點評 题解 題解 简介 簡介
    作者简介 作者簡介 背景 创作背景 創作背景 写作背景 拼音 注音`,
  detail: `dynasty *era 朝代 年代 诗体 詩體 体裁 體裁 类型 類型 分类 分類 标签 標籤 出处 出處 编号 編號`,
};

const BRACKETED = /^[【〖[]([^】〗\]]{1,20})[】〗\]] ?[:：]?/;
const WITH_COLON = /^([^:：，。,.]{1,20})[:：]/;
const LABEL_END = /[:：】〗\]]/;
const LONGEST_BARE = 11;
const BARE = /^(?:[\u3400-\u9fff]{2,6}|Notes|NOTES|Footnotes|FOOTNOTES|Translation|TRANSLATION)$/;

export interface Key {
  readonly role: Role;
  /** Of two keys with one role, the lower rank wins. */
  readonly rank: number;
  readonly isLabel: boolean;
}

const keys = lazy(() => {
  const table = new Map<string, Key>();
  for (const [role, names] of Object.entries(NAMES) as [Role, string][]) {
    names.split(/\s+/).forEach((name, rank) => {
      table.set(name.replace('*', ''), { role, rank, isLabel: name[0] !== '*' });
    });
  }
  return table;
});

/** What a key or a column is for, in any letter case, as "Poem Name" or "poem_name". */
export function keyNamed(name: string): Key | undefined {
  if (name.length > 40) return undefined;
  const key = keys().get(name);
  if (key || !/[A-Z\s_-]/.test(name)) return key;
  return keys().get(name.toLowerCase().replace(/[\s_-]/g, ''));
}

/** The label that opens a line, as in "作者：…" or "【注释】…", or that is all of it. */
export function labelOf(line: string): Label | undefined {
  if (line === '') return undefined;
  const text = line.trimStart();
  const hasEnd = LABEL_END.test(text);
  if (!hasEnd && text.length > LONGEST_BARE) return undefined;
  const match = hasEnd ? (BRACKETED.exec(text) ?? WITH_COLON.exec(text)) : null;
  if (!match && !BARE.test(text)) return undefined;
  const name = (match?.[1] ?? text).trim();
  const key = keyNamed(name);
  const role = key?.isLabel ? key.role : undefined;
  if (match) return { name, role, value: text.slice(match[0].length).trim() };
  const standsAlone = role === 'verses' || role === 'translation' || role === 'note';
  return standsAlone ? { name, role, value: '' } : undefined;
}
