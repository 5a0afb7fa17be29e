// What the look of a line says about its being a title.
import { endsLikeVerse, hasHan, LONGEST_HEADING, withoutFootnoteMarks } from './verse';

const LONGEST_CHINESE_TITLE = 32;
const LONGEST_TITLE = 80;
const SECTION =
  /^[【[]?(?:卷[一二三四五六七八九十百\d]{1,5}(?:[、 \u3000：:].{0,14})?|第[一二三四五六七八九十百\d]{1,5}[卷辑輯部编編].{0,14}|[五七]言(?:古[诗詩]|律[诗詩]|[绝絕]句|[乐樂]府)|[乐樂]府|(?:BOOK|Book) [IVXL\d]{1,8}\b.{0,60})[】\]]?$/;
// These three take lower case: a pattern that ignores case is slow to compile.
const PART =
  /^[(（[【]?(?:[其之][一二三四五六七八九十百\d]{1,4}|第?[一二三四五六七八九十]{1,3}[首章节節段]?|[一二三四五六七八九十两兩]{1,3}首|又|[并並]序|[上下][阕闋片]|副歌|\d{1,3}|[ivxlc]{1,9}|(?:part|canto|stanza|verse|fit) (?:the )?\w{1,9}|chorus|refrain|bridge|intro|outro|l?['’]?envoi|envoy|moral)[)）\]】]?[.:、：]?$/;
const COLLECTION =
  /\b(?:poems|poetry|sonnets|songs|verses|works|anthology|collection|ballads|lyrics|haiku)\b|[诗詩词詞][集选選]|全集|百首|^[唐宋古][诗詩词詞]/;
const FRONT_MATTER =
  /^(?:(?:table of )?contents|preface|foreword|dedication|transcriber['’]s notes?|目\s*[录錄次]|前\s*言|序言?|原序)[.:：]?$/;
const SMALL_WORD =
  /^(?:a|an|the|and|or|nor|but|of|on|in|to|at|by|for|from|with|upon|as|into|over|o['’]er|through|is|de|du|des|la|le|les|et|und|der|die|das|y|del|di)$/;

/** The name of a part of a poem, as 其二, "IV" or "Chorus". */
export function isPartName(text: string): boolean {
  return PART.test(text.toLowerCase());
}

/** The name of a part of a book, as "卷二 七言古诗". */
export function isSectionName(text: string): boolean {
  return SECTION.test(text);
}

export function namesCollection(title: string): boolean {
  return COLLECTION.test(title.toLowerCase());
}

export function isFrontMatter(title: string): boolean {
  return title.length < 30 && FRONT_MATTER.test(title.toLowerCase());
}

function isCapitals(text: string): boolean {
  return text === text.toUpperCase() && text !== text.toLowerCase();
}

/** Every word has a capital, but for the small ones. */
export function isTitleCase(text: string): boolean {
  const isLowerCase = (word: string): boolean => word[0] !== word[0].toUpperCase();
  if (isLowerCase(text) || text === text.toLowerCase()) return false;
  return text.split(/\s+/).every((word) => !isLowerCase(word) || SMALL_WORD.test(word));
}

export function looksLikeTitle(line: string): boolean {
  if (line.length > LONGEST_HEADING) return false;
  const text = withoutFootnoteMarks(line).trim();
  if (text === '' || isPartName(text)) return false;
  if (hasHan(text)) {
    return (
      text.length <= LONGEST_CHINESE_TITLE && !/[，。！？；,]/.test(text) && !endsLikeVerse(text)
    );
  }
  if (text.length > LONGEST_TITLE || /^[-—[(]|[,;:]$/.test(text)) return false;
  return isCapitals(text) || (isTitleCase(text) && !/\.["”]?$/.test(text));
}
