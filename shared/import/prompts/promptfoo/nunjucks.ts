import { piecesOf } from '../jinja';

const STRING = /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')/;

function tagInJinja(tag: string): string {
  if (/^\{(#|%[-+]?\s*raw\b)/.test(tag)) return tag;
  const code = (part: string) =>
    part
      .replace(/([=!]=)=/g, '$1')
      .replace(/(?<![.\w])null\b/g, 'none')
      .replace(/([\w.]+)\.length\b/g, '($1 | length)');
  return tag
    .replace(/^(\{%-?\s*)elseif\b/, '$1elif')
    .replace(/^(\{%-?\s*for\s+\w+\s*,\s*\w+\s+in\s+[\w.]+)(?=\s*-?%\})/, '$1.items()')
    .replace(/\.join\((?=["'])/g, ' | join(')
    .split(STRING)
    .map((part, at) => (at % 2 ? part : code(part)))
    .join('');
}

/** Nunjucks as Jinja. The variables in `asJson` hold data, which promptfoo prints as JSON. */
export function fromNunjucks(template: string, asJson: ReadonlySet<string> = new Set()): string {
  const pieces = piecesOf(template).map((piece, at) => {
    if (at % 2 === 0) return piece;
    const name = /^\{\{\s*(\w+)\s*\}\}$/.exec(piece)?.[1];
    if (name === undefined) return tagInJinja(piece);
    return asJson.has(name) ? `{{ ${name} if ${name} is string else ${name} | dump }}` : piece;
  });
  return pieces.join('');
}
