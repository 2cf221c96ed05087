/** As `matchAll`, without the copy of the pattern that takes most of its time on a short text. */
export function matchesOf(globalPattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  globalPattern.lastIndex = 0;
  for (let match = globalPattern.exec(text); match; match = globalPattern.exec(text)) {
    // An empty match would be found again for ever, and `matchAll` knows how to step over one.
    if (match[0] === '') {
      globalPattern.lastIndex = 0;
      return [...text.matchAll(globalPattern)];
    }
    matches.push(match);
  }
  return matches;
}
