import { lazy } from '../../core/lazy';

/**
 * Characters that editions write for one another, as they are once simplified. Each group counts
 * as its first. Model-labelled.
 */
const VARIANTS = `
着著 复覆 沉沈 借藉 了瞭 仿彷髣 佛彿髴 苏甦 钟锺 径迳 巨钜 只祇祗衹秖 幺么 蚁螘 唯惟 淡澹 橘桔
扣叩 局跼侷 消销 采彩䌽 捻撚 沽酤 飙飚飇 檐簷 帷帏 熏薰燻 浚濬 歧岐 飘漂飃 迢岧 度渡 尊樽罇 辉晖煇
佩珮 宴䜩醼 剪翦 疏疎踈 鳌鼇 粗麤麁 锁鏁 递遰 婿壻 嫦姮 猿猨蝯 雁鴈 邻隣 答荅 棹櫂 剑劒劎剱 卫衞 扫埽
脍鲙 踏蹋 杯桮盃 捶搥 皋臯皐 回廻囘 误悮 愧媿 旆斾 欢讙懽驩 窗牕窓牎窻 峣嶤 炉鑪垆 羌羗 鼙鞞 梨棃
遍徧 瓶缾 蟆蟇 妒妬 翻飜 羁羇 斗鬬鬭鬪闘 污汚汙 仙僊 毡氊 阶堦 棋碁棊 莺鸎 潸澘 犁犂 掬匊 幡旛 箸筯
崖厓 恍怳 惭慙 睹覩 沙砂 凋雕彫 鸦鵶 殉徇 驼駞 栏阑 丘邱坵 棱稜 荡盪 冢塚 眦眥 幸倖 渺缈 泪涙
溪谿 村邨 岩巖巗嵒 峰峯 群羣 床牀 闲閒 却卻 游遊 叹歎 啼嗁 暖煖 笑咲 吟唫 咏詠 凄淒悽 柳栁 野埜
台枱 徊佪 蓑簑 苹蘋 鬓髩 妆粧 泛汎氾 遁遯 蝶蜨 念唸 晚晩 说説 绿緑 清淸 青靑 真眞 户戸戶
步歩 每毎 德徳 黄黃 黑黒 兔兎 亘亙 鹅鵞 秋秌 袖褏 裤绔袴 碗椀盌 席蓆 馆舘 纸帋 弦絃 匹疋 托讬
`;

const standardForms = lazy(() => {
  const forms = new Map<string, string>();
  for (const [standard, ...others] of VARIANTS.trim().split(/\s+/)) {
    for (const other of others) forms.set(other, standard);
  }
  return { forms, anyVariant: new RegExp(`[${[...forms.keys()].join('')}]`, 'gu') };
});

/** `text`, which is simplified already, with one form for each set of variant characters. */
export function withoutVariants(text: string): string {
  const { forms, anyVariant } = standardForms();
  return text.replace(anyVariant, (variant) => forms.get(variant) ?? variant);
}
