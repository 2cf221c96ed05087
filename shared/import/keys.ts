import { mapTexts } from './literal';
import { readableName } from './names';

export const KEY_MARK = 'KEY_LEFT_OUT';

const KEY_NAME =
  /(^|_)(api_?key|key|token|secret|pass(word|wd)?|pwd|auth|authorization|credentials?|signature|cookie)$/;

/** The shapes that well-known services give their keys. */
const KEY_SHAPES = new RegExp(
  [
    /\b[sr]k[-_](?=[\w-]*\d)[\w-]{20,}/,
    /\b(?:gh[pousr]|github_pat|hf|gsk|shpat|ntn|secret)_(?=\w*\d)\w{20,}/,
    /\bxox[abprs]-[\w-]{10,}/,
    /\bAIza[\w-]{35}/,
    /\bAKIA[A-Z\d]{16}\b/,
    /\bSG\.[\w-]{16,}\.[\w-]{16,}/,
    /\beyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]{8,}/,
    /(?<=\bbot)\d{6,}:[\w-]{30,}/,
    /(?<=\b(?:Bearer|Basic) )(?=[\w.~+/-]*[\d=])[\w.~+/-]{12,}=*/,
    /(?<=(?:[kK]ey|KEY|[tT]oken|TOKEN|[sS]ecret|SECRET|[pP]assword|PASSWORD)["']? ?[:=] ?["'])(?=[^\s"'{]*\d)[^\s"'{]{8,}(?=["'])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Whether a header, parameter or variable of this name is likely to hold a key. */
export function namesKey(name: string): boolean {
  return KEY_NAME.test(readableName(name));
}

const HOOK = /^\w+:\/\/(hooks?\.[^/]+|connect\.pabbly\.com|maker\.ifttt\.com)\/./i;
const RANDOM_PART = /^(?=.*\d.*\d)(?=.*[a-z])(?=.*[a-z\d]{12})[\w=-]{20,}$/i;

/** Whether knowing an address is likely to be all that it takes to call it, as with a Zapier or Make hook. */
export function hasKeyInPath(address: string): boolean {
  return (
    HOOK.test(address) ||
    address
      .split('/')
      .slice(3)
      .some((part) => RANDOM_PART.test(part))
  );
}

/** Any data, with a mark in place of whatever looks like a key. */
export function withoutKeys(data: unknown, onKey: () => void): unknown {
  const mark = () => {
    onKey();
    return KEY_MARK;
  };
  return mapTexts(data, (text) => text.replace(KEY_SHAPES, mark));
}
