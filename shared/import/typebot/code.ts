import type { RawAction } from '../../bot/schema/fields';
import { quoted } from '../literal';
import { type Scene, setTo } from './step';
import { PLACEHOLDER, read } from './variables';

const NETWORK = /\b(fetch\s*\(|await\s|XMLHttpRequest\b)/;
const BROWSER =
  /(?<![\w.])(?:(?:window|document|navigator|location|localStorage|sessionStorage|Typebot|Intl|dataLayer)\s*[.[]\w|(?:setTimeout|setInterval|alert|gtag|fbq|btoa|atob)\s*\(|new URL)/;

const GUESS_TYPE = 'const typed = (value) => { try { return JSON.parse(value); } catch { return value; } };';
const SET_VARIABLE = 'const setVariable = (name, value) => { vars[name] = value; };';

/** A gap, if the code needs what the sandbox does not have. */
export function beyondSandbox(code: string, scene: Scene): RawAction[] | undefined {
  if (NETWORK.test(code))
    return scene.gap('JavaScript that calls a service', 'A script has no network. Use a web call.', {
      original: code,
    });
  if (!BROWSER.test(code)) return undefined;
  const why = "Scripts run in a sandbox on the server, without the browser's objects.";
  return scene.gap('JavaScript that needs the browser', why, { original: code, quiet: true });
}

/** Typebot's JavaScript as the body of a script. There a text that spells a number is that number. */
export function scriptBody(code: string, { vars }: Scene): string {
  let isGuessing = false;
  const body = code
    .trim()
    .replace(PLACEHOLDER, (whole, title: string) => {
      const variable = vars.titled(title);
      if (!variable) return whole;
      if (variable.kind !== 'text' && variable.kind !== 'any') return read(variable);
      isGuessing = true;
      return `typed(${read(variable)})`;
    })
    .replace(/\bsetVariable\(\s*(["'`])(.*?)\1/g, (whole, _, title: string) => {
      const variable = vars.titled(title);
      if (variable) vars.written.add(variable);
      return variable ? `setVariable(${quoted(variable.name)}` : whole;
    });
  return [isGuessing && GUESS_TYPE, body.includes('setVariable(') && SET_VARIABLE, body]
    .filter(Boolean)
    .join('\n');
}

/** Stores what some JavaScript gives, or `otherwise` if it fails. */
export function computed(
  into: string,
  code: string,
  scene: Scene,
  otherwise: RawAction[] = [setTo(into, null)],
): RawAction[] {
  const whole = /\breturn\b/.test(code) ? code : `return ${code.trim()}`;
  return (
    beyondSandbox(code, scene) ?? [{ script: { code: scriptBody(whole, scene), into, on_error: otherwise } }]
  );
}
