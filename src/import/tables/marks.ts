import { westernDigits } from '../../common/text/digits.js';
import { fold } from '../../common/text/fold.js';
import { isErrorValue } from '../error-values.js';

export const MARKS = ['yes', 'no', 'skip'] as const;
/** Done, not done, or a day off. */
export type Mark = (typeof MARKS)[number];

const TICKS = '✓ ✔ ☑ ✅ √ 🗸'.split(' ');
export const CROSSES = '✗ ✘ ✕ ✖ × ❌ ❎'.split(' ');
export const CIRCLES = 'o ○ ◯ 〇 ⭕'.split(' ');

const YES = `yes,y,true,t,1,1.0,1.00,x,v,+,done,did,complete,completed,finished,success,successful,achieved,checked,ok,yep,
  ☒,●,■,👍,🟢,🟩,[x],ja,j,wahr,erledigt,oui,vrai,fait,sí,si,sì,verdadero,hecho,sim,verdadeiro,feito,vero,fatto,waar,tak,prawda,ano,pravda,
  да,так,истина,evet,はい,是,完成,예,네,완료`;
const NO = `no,n,false,f,0,0.0,0.00,missed,miss,not done,notdone,undone,not completed,incomplete,uncompleted,unchecked,failed,fail,skipped,skip,
  pending,planned,not started,todo,to do,nope,none,nothing,rest,rest day,off,☐,□,👎,🔴,🟥,⬜,[ ],nein,falsch,non,faux,falso,não,nao,nee,onwaar,nie,fałsz,ne,nepravda,nej,
  нет,ні,ложь,hayır,いいえ,否,未完成,아니오,아니요`;

const WORDS = new Map<string, Mark>([
  ...[...wordsOf(YES), ...TICKS, ...CIRCLES].map((word) => [word, 'yes'] as const),
  ...[...wordsOf(NO), ...CROSSES].map((word) => [word, 'no'] as const),
]);

const DENIAL = /^(not|did not|didn['’]t) (done|do|completed?|today|yet|started)\b/;
const BLANK = /^(|-{1,8}|[–—]|n\/a|n\.a\.|na|nan)$/i;

function wordsOf(list: string): string[] {
  return list.split(',').map(markKey);
}

/** Without the selector that makes a symbol an emoji. */
export function markKey(cell: string): string {
  return fold(cell.replaceAll('\uFE0F', '').trim());
}

/** Also what people and spreadsheets put where there is nothing. */
export function isBlank(cell: string = ''): boolean {
  return BLANK.test(cell) || isErrorValue(cell);
}

/** A word on our side of the option `marks`. */
export function markNamed(word: string): Mark | undefined {
  return MARKS.find((mark) => mark === fold(word)) ?? WORDS.get(markKey(word));
}

export type MarkReader = (cell: string) => Mark | undefined;

/** The user's words come first, then the app's, then everybody's. */
export function markReader(chosen: Map<string, Mark>, appWords?: MarkReader): MarkReader {
  const seen = new Map<string, Mark | undefined>();
  return (cell) => {
    if (cell.length > 100) return undefined;
    if (seen.has(cell)) return seen.get(cell);
    const key = markKey(cell);
    const mark =
      chosen.get(key) ?? appWords?.(key) ?? WORDS.get(key) ?? (DENIAL.test(key) ? 'no' : undefined);
    if (seen.size < 10_000) seen.set(cell, mark);
    return mark;
  };
}

export function isNumeric(cell: string): boolean {
  return /^[-+]?\p{Nd}[\p{Nd}.,\u066B\u066C]*$/u.test(cell);
}

/** For a cell that is no mark: "0", "0 min" and "0:00" are nothing, and so is a negative number. */
export function isSomeAmount(cell: string): boolean {
  return !/^(-\d|[0.,:\u066B]+(?![\d.,:\u066B]))/.test(westernDigits(cell.slice(0, 30)));
}

export function startsWithDigit(cell: string): boolean {
  return /^\p{Nd}/u.test(cell);
}
