import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { change, choose } from '@shared/notes';
import { listed } from '@shared/words';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import { wholeLines } from './chunks';
import type { TextFile } from './chunks';
import { UTF8 } from './encoding';

const WESTERN = 'windows-1252';
const MAC_ROMAN = 'macintosh';
const SAMPLE_FIELDS = 2000;

/** The Windows code page for each of chardet's answers. Latin scripts are told apart from the others first. */
const LATIN_PAGES = new Map([
  ['ISO-8859-1', WESTERN],
  [WESTERN, WESTERN],
  ['ISO-8859-2', 'windows-1250'],
  ['windows-1250', 'windows-1250'],
  ['ISO-8859-9', 'windows-1254'],
  ['windows-1254', 'windows-1254'],
]);

/** Most Chinese words in GBK are well-formed Korean too, but of syllables that are seldom written. */
const USUAL_HANGUL = new RegExp(
  '[가각간갈감값강개객거건검것게격견결경계고곡골공과관광교구국군권귀규균그극근글금급기길김나난날남납내너네년노논농높누' +
    '는능니다단달담답당대더데도독돈동두드득든들등디라락란람랑래량러레력련령례로록론료루류률르른를름리린림립마만말망매' +
    '머메면명모목몰무문물미민밀바박반발방배백버번범법베변별병보복본봉부북분불브비빈사산살삼상새색생서석선설섭성세소속' +
    '손송수숙순술스습승시식신실심십아악안알암압앙애액야약양어언업없에여역연열염영예오온올와완외요용우운울원월위유육윤' +
    '율으은을음응의이익인일임입있자작잔장재저적전절점접정제조족존종좋주죽준중즈증지직진질집차착참창채책처천철청체초총' +
    '최추축출충취측층치친카커코크클키타탄태택터테토통투트특티파판패퍼페편평포표품풍프플피필하학한할함합항해행향허험현' +
    '혈협형호혼홍화확환활황회효후휴흡흥희]',
  'g',
);

/** What the letters of ordinary text look like in each of the other code pages, the likelier page first. */
const SCRIPTS = [
  { page: 'shift_jis', detected: 'Shift_JIS', letters: /[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]/g },
  {
    page: 'windows-1251',
    detected: 'windows-1251',
    letters: /(?<![А-яЁёІіЇїЄє])([А-ЯЁІЇЄ]?[а-яёіїє]+|[А-ЯЁІЇЄ]+)(?![А-яЁёІіЇїЄє])/g,
  },
  { page: 'euc-kr', detected: 'EUC-KR', letters: /[가-힣]/g, usual: USUAL_HANGUL },
  { page: 'gbk', detected: 'GB18030', letters: /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]/g },
  { page: 'big5', detected: 'Big5', letters: /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]/g },
  { page: 'windows-1253', detected: 'ISO-8859-7', letters: /[Ά-ώ]/g },
  { page: 'windows-1255', detected: 'ISO-8859-8', letters: /[א-ת]/g },
  { page: 'windows-1256', detected: 'windows-1256', letters: /[،-ْ]/g },
];

const bytesOf = (field: string): Buffer => Buffer.from(field, 'latin1');
const lengthOf = (text: string, pattern: RegExp): number => (text.match(pattern) ?? []).join('').length;

/** The distinct fields with bytes beyond ASCII (a character for each byte), and the line of each. */
async function sampleFields(file: TextFile, byteBudget: number): Promise<Map<string, number>> {
  const fields = new Map<string, number>();
  let line = 1;
  for await (const { bytes } of wholeLines(file.chunks())) {
    for (const text of bytes
      .toString('latin1')
      .split(/\r\n?|\n/)
      .slice(0, -1)) {
      for (const field of /[\x80-\xff]/.test(text) ? text.split(/[,;\t"]/) : []) {
        if (/[\x80-\xff]/.test(field) && !fields.has(field)) fields.set(field, line);
      }
      line++;
    }
    const enough = fields.size >= SAMPLE_FIELDS || (byteBudget -= bytes.length) < 0;
    if (enough && [...fields.keys()].some((field) => !isUtf8(bytesOf(field)))) break;
  }
  return fields;
}

/** An accented letter where a Western word can have it: beside a plain letter, and no capital after a small one. */
const ACCENT_IN_WORD = /(?<=[A-Za-z])[ß-öø-ÿœ]|[ß-öø-ÿœ](?=[a-z])|(?<![a-z])[À-ÖØ-ÞŒ](?=[A-Za-z])|(?<=[A-Z])[À-ÖØ-Þ]/;
const SIGN =
  /[°µ€£±](?![a-z]{3})|(?<![a-z])[“‘–—•]|[”…™–—](?![a-z])|’(?=(?:s|t|d|m|ll|re|ve)?\b)|(?<=\b(?:[cdjlmnsO]|qu))’/;
const CARON = /\B[ŠŽ](?<![a-z].)(?=[a-z])|(?<=[aeiou])[šž]|[šž](?=[aeiou])/;
const WESTERN_USE = new RegExp([ACCENT_IN_WORD, SIGN, CARON].map(({ source }) => source).join('|'), 'g');

/** Mac Roman keeps its small accented letters where Windows has punctuation, so one of the two reads as nonsense. */
function isMacRoman(sample: string): boolean {
  const [mac, windows] = [MAC_ROMAN, WESTERN].map((page) => lengthOf(iconv.decode(bytesOf(sample), page), WESTERN_USE));
  const foreign = lengthOf(sample, /[\x80-\xff]/g);
  return mac > windows && mac >= 0.8 * foreign && foreign < 0.7 * lengthOf(sample, /[A-Za-z]/g);
}

function likeliestPage(sample: string): string {
  if (isMacRoman(sample)) return MAC_ROMAN;
  const matches = chardet.analyse(bytesOf(sample));
  const confidence = (name: string): number => matches.find((match) => match.name === name)?.confidence ?? 0;

  // Accents stand alone among ASCII letters, whereas other scripts fill whole words.
  if (
    lengthOf(sample, /[\x80-\xff]{3,}|(?<![A-Za-z])[\x80-\xff]{2}(?![A-Za-z])|(?:[\x81-\x9f][@-~]){2,}/g) <
    lengthOf(sample, /[\x80-\xff]/g) / 2
  ) {
    // These are letters in Central Europe, and signs that no Western word holds.
    if (/[a-z][\xb3\xb9\x9d\x9f][a-z]/i.test(sample)) return 'windows-1250';
    // Czech has š and ž beside ì and ø; Turkish has ð, ý and þ without Icelandic's accents.
    if (/[\x9a\x9e]/.test(sample) && /[\xe8\xec\xf8\xf9]/.test(sample)) return 'windows-1250';
    if (/[\xdd\xde\xf0\xfd\xfe]/.test(sample) && !/[\xe1\xe6\xe9\xed\xf3\xfa\x9a\x9e]/.test(sample))
      return 'windows-1254';
    const best = matches.find((match) => LATIN_PAGES.has(match.name));
    const western = Math.max(confidence(WESTERN), confidence('ISO-8859-1'));
    return best && sample.length > 200 && best.confidence > 1.5 * western ? LATIN_PAGES.get(best.name)! : WESTERN;
  }

  // chardet needs running text, so it only decides between the pages in which the words are well formed.
  const scores = SCRIPTS.map(({ page, detected, letters, usual }) => {
    const text = iconv.decode(bytesOf(sample), page);
    const wellFormed = lengthOf(text, letters) / lengthOf(text, /[^ -~]/g);
    const isStrange = usual && lengthOf(text, usual) < 0.7 * lengthOf(text, letters);
    return wellFormed - (isStrange ? 0.2 : 0) + (confidence(detected) > 20 ? confidence(detected) / 1000 : 0);
  });
  const best = Math.max(...scores);
  return best > 0.7 ? SCRIPTS[scores.indexOf(best)].page : WESTERN;
}

/** Guesses the encoding of a file that is not valid UTF-8, and shows words by which the user can judge the guess. */
export async function guessCodePage(file: TextFile, reading: Reading): Promise<string> {
  const fields = await sampleFields(file, reading.purpose === 'preview' ? 0 : Infinity);
  const texts = [...fields.keys()];
  const example = texts.find((field) => !isUtf8(bytesOf(field)))!;
  const sample = texts.slice(0, SAMPLE_FIELDS).join(' ');

  const asUtf8 = bytesOf(sample).toString();
  const marked = asUtf8.startsWith('\ufeff');
  if (marked || lengthOf(asUtf8, /[^\t -~\ufffd]/g) >= 2 * lengthOf(asUtf8, /\ufffd/g)) {
    reading.refuse(
      `The file mixes encodings: it is UTF-8, but ${quoted(bytesOf(example).toString())} on line ` +
        `${fields.get(example)} is not. Fix that line if its text matters.`,
      change('Read it as UTF-8 all the same', { encoding: UTF8 }),
    );
    return UTF8;
  }

  const page = likeliestPage(sample);
  const shown = (field: string): string => quoted(iconv.decode(bytesOf(field), page));
  const others = texts.filter((field) => field !== example).slice(0, 2);
  reading.warn(
    'encoding',
    `The file is not UTF-8 and was read as ${page}, which gives ${shown(example)} on line ${fields.get(example)}` +
      `${others.length > 0 ? `, then ${listed(others.map(shown))}` : ''}.`,
    choose('If that is wrong, choose the encoding', 'encoding'),
  );
  return page;
}
