/**
 * Keeps the `k` ids of highest score, the best first. Ids must come in rising order.
 * @param {number} k
 */
export function podiumOf(k) {
  /** @type {number[]} */
  const ids = [];
  /** @type {number[]} */
  const scores = [];
  return {
    ids,
    /**
     * Admits an id that beats the score last returned, and returns the next score to beat.
     * @param {number} id
     * @param {number} score
     */
    admit(id, score) {
      let place = Math.min(ids.length, k - 1);
      for (; place > 0 && scores[place - 1] < score; place--) {
        ids[place] = ids[place - 1];
        scores[place] = scores[place - 1];
      }
      ids[place] = id;
      scores[place] = score;
      return ids.length === k ? scores[k - 1] : -Infinity;
    },
  };
}
