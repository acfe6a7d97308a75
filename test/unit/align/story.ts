import { terminalContext } from '../../../src/cli/job-context.ts';
import { isDoubtful } from '../../../src/core/align/alignment.ts';
import { alignPages } from '../../../src/core/jobs/align-pages.ts';
import { sourcesOf } from './generated.ts';

const ROWS = [
  [
    'The observatory on the hill was built in 1931 with money from local farmers.',
    '丘の上の天文台は、地元の農家の資金で1931年に建てられた。',
  ],
  [
    'Its telescope has a mirror 60 centimetres wide, which was polished by hand.',
    'その望遠鏡には、手で磨かれた直径60センチの鏡がある。',
  ],
  [
    'During the war the building was used as a warehouse for rice.',
    '戦争中、この建物は米の倉庫として使われた。',
  ],
  [
    'A retired teacher repaired the dome and began to hold classes for children.',
    '退職した教師がドームを修理し、子供のための教室を始めた。',
  ],
  [
    'Last year 30,000 visitors came to see the rings of Saturn.',
    '昨年は３万人の来場者が土星の環を見に訪れた。',
  ],
  [
    '"The lights of the new factory are our biggest problem," said the director.',
    '「新しい工場の照明が最大の問題だ」と所長は語った。',
  ],
  [
    'The city has promised to replace the street lamps by next spring.',
    '市は来年の春までに街灯を交換すると約束した。',
  ],
  [
    'Students discovered a small comet in November and named it after their school.',
    '学生たちは11月に小さな彗星を発見し、学校にちなんで名前を付けた。',
  ],
  [
    'The library keeps old photographs of the moon on glass plates.',
    '図書室はガラス板に写した月の古い写真を保管している。',
  ],
  [
    'A bus leaves the station every hour, and the journey takes twenty minutes.',
    'バスは1時間ごとに駅を出発し、所要時間は20分だ。',
  ],
  [
    'Admission is free, but guests should bring a warm coat and gloves.',
    '入場は無料だが、客は暖かいコートと手袋を持参したほうがよい。',
  ],
  [
    'When it rains, volunteers show a film about the birth of the universe.',
    '雨が降ると、ボランティアが宇宙の誕生についての映画を上映する。',
  ],
];

export const EN = ROWS.map(([en]) => en);
export const JA = ROWS.map(([, ja]) => ja);

export const UNRELATED_JA = [
  '鍋に水を入れて沸かし、塩をひとつまみ加えます。',
  '玉ねぎを薄く切り、バターで茶色になるまで炒めます。',
  '卵と砂糖をよく混ぜてから、小麦粉をふるい入れます。',
  '冷蔵庫で一晩冷やすと、味がなじんでおいしくなります。',
];

export const align = (en, ja, options = {}, context = {}) =>
  alignPages(sourcesOf(en, ja), { ...terminalContext(), ...context }, { siblings: false, ...options });

/** The trusted pairs, written as "0:0 1,2:1". */
export const pairsOf = ({ alignment }) =>
  alignment.pairs
    .filter((pair) => !isDoubtful(pair))
    .map(({ en, ja }) => `${en}:${ja}`)
    .join(' ');

export const diagonal = (count, en = 0, ja = 0) =>
  Array.from({ length: count }, (_, step) => `${en + step}:${ja + step}`).join(' ');
