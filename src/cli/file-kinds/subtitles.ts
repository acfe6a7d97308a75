import { parseText } from 'media-captions';
import { cliFailure } from '../failures.ts';

/** Styles, voices and times within a cue, and the codes for its position that SRT borrows from SubStation. */
const STYLING = /<\/?(?:[biusvc]|font|lang)(?:[. \t][^<>]*)?>|<[\d:.]+>|\{\\[^{}]*\}/gi;
const TIMING = /^(.*\d)[ \t]*-->.*$/gm;
// Only a cue's start is wanted. The parser would drop a cue that ends too soon, and take "size: 3" for a setting.
const ONLY_START = '$1 --> 99:59:59.999\n\u200b';

const cueAsHtml = (text: string): string =>
  text
    .replace(/^\u200b\n?/, '')
    .replace(STYLING, '')
    .replace(/<(?!\/?(?:ruby|rt)>)/g, '&lt;')
    .replace(/\n|\\N/g, '<br>');

/** A cue is a paragraph. Its time is its anchor, so that cues shown at the same moment tend to pair. */
export async function subtitlesAsHtml(text: string, url: string): Promise<string> {
  const type = text.trimStart().startsWith('WEBVTT') ? 'vtt' : 'srt';
  // Editors leave spaces on the line between two cues, or leave that line out.
  const tidy = text
    .trimStart()
    .replace(/[ \t　]+$/gm, '')
    .replace(/\n(?=\d+\n.*\d *-->)/g, '\n\n');
  const { cues } = await parseText(tidy.replace(TIMING, ONLY_START), { type, errors: false });
  const timings = tidy.match(TIMING) ?? [];
  if (!timings.length) throw cliFailure('noCues', url);
  if (cues.length < timings.length) {
    for (const timing of timings) {
      const alone = await parseText(timing.replace(TIMING, ONLY_START), { type: 'srt', errors: false });
      const line = text.slice(0, text.indexOf(timing)).split('\n').length;
      if (!alone.cues.length) throw cliFailure('badCueTime', url, line, timing);
    }
  }
  return cues.map((cue) => `<p id="${cue.startTime}">${cueAsHtml(cue.text)}</p>`).join('');
}
