/** @import { Context, Source } from '../types.js' */
/** @import { TextFile } from '../text/text-file.js' */

import { ColumnBuilder } from '../columns/builder.js';
import { ReadError } from '../errors.js';
import { checkTableSize } from '../limits.js';
import { asTyped } from '../text/text-file.js';

const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:'[\p{L}\p{M}]+)*/gu;
const UNSPACED_SCRIPT =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;

/**
 * Reads plain text as one column of lower-case words.
 * @param {TextFile} text
 * @param {Context} context
 * @returns {Promise<Source>}
 */
export async function readWords({ chunks }, { note }) {
  const words = new ColumnBuilder('word');
  // The segmenter is slow, so it sees only the scripts that are written without spaces.
  const segmenter = new Intl.Segmenter('en', { granularity: 'word' });

  for await (const chunk of chunks) {
    const text = asTyped(chunk).replaceAll('’', "'").toLowerCase();
    for (const [run] of text.matchAll(WORD)) {
      if (UNSPACED_SCRIPT.test(run)) {
        for (const { segment } of segmenter.segment(run)) words.add(segment);
      } else {
        words.add(run);
      }
      checkTableSize(words.length, 1);
    }
  }
  if (words.length === 0) throw new ReadError('The file is plain text with no words in it.');
  note(
    'Read as plain text: one row for each word, in lower case and without punctuation.',
    'guess',
  );
  return { columns: [words.finish()], isTyped: true };
}
