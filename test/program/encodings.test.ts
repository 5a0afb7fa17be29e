import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { fileOf } from '../support/files';
import { run } from '../support/program';

const VERSES = [
  [
    ['koi8-r', 'cp866', 'iso-8859-5', 'windows-1251'],
    'Я вас любил: любовь ещё, быть может,\nВ душе моей угасла не совсем;\nНо пусть она вас больше не тревожит;\nЯ не хочу печалить вас ничем.',
  ],
  [
    ['koi8-u', 'windows-1251'],
    'Як умру, то поховайте\nМене на могилі,\nСеред степу широкого,\nНа Вкраїні милій',
  ],
  [
    ['windows-1250', 'iso-8859-2'],
    'Litwo! Ojczyzno moja! ty jesteś jak zdrowie:\nIle cię trzeba cenić, ten tylko się dowie,\nKto cię stracił. Dziś piękność twą w całej ozdobie\nWidzę i opisuję, bo tęsknię po tobie.',
  ],
  [
    ['windows-1250', 'iso-8859-2'],
    'Byl pozdní večer, první máj,\nvečerní máj, byl lásky čas.\nHrdliččin zval ku lásce hlas,\nkde borový zaváněl háj.\nO lásce šeptal tichý mech;\nkvětoucí strom lhal lásky žel',
  ],
  [
    ['windows-1253', 'iso-8859-7'],
    'Σα βγεις στον πηγαιμό για την Ιθάκη,\nνα εύχεσαι νάναι μακρύς ο δρόμος,\nγεμάτος περιπέτειες, γεμάτος γνώσεις.',
  ],
  [
    ['windows-1254', 'iso-8859-9'],
    'Aşkın aldı benden beni\nBana seni gerek seni\nBen yanarım dünü günü\nNe varlığa sevinirim\nNe yokluğa yerinirim\nAşkın ile avunurum',
  ],
  [
    ['windows-1255'],
    'הכניסיני תחת כנפך,\nוהיי לי אם ואחות,\nויהי חיקך מקלט ראשי,\nקן תפלותי הנדחות.',
  ],
  [['windows-1256'], 'الخيل والليل والبيداء تعرفني\nوالسيف والرمح والقرطاس والقلم'],
  [
    ['windows-1252'],
    'Così tra questa immensità s’annega il pensier mio:\ne il naufragar m’è dolce in questo mare.',
  ],
];

function expectPrinted(bytes, text, ...flags) {
  const { stdout, stderr } = run([...flags, fileOf(bytes)]);
  expect([stdout.trim().split(/\s+/), stderr]).toEqual([text.split(/\s+/), '']);
}

test.each(VERSES.flatMap(([encodings, text]) => encodings.map((encoding) => [encoding, text])))(
  '%s reads right with no option (%#)',
  (encoding, text) => expectPrinted(iconv.encode(text, encoding), text),
);

test.each([[[]], [['--encoding', 'ISO-2022-JP']]])('ISO-2022-JP reads right with %j', (flags) => {
  const text = '古池や蛙飛び込む水の音';
  const kanji = iconv.encode(text, 'euc-jp').map((byte) => byte & 0x7f);
  expectPrinted(`\x1b$B${kanji}\x1b(B\n`, text, ...flags);
});
