import { type Fields, fieldsOf, itemsOf, textOf } from '../untyped';
import { followed } from './document';

/** How an operation's secret is sent, and what the owner must put in it. */
export interface Security {
  /** The scheme's name in the document. */
  scheme: string;
  holds: string;
  sent: { secret_header?: string; secret_query?: string };
}

/** For a scheme of the type apiKey, and for a parameter that is one by its name. */
export function keyIn(place: unknown, name: string, scheme = name): Security {
  if (place === 'query') return { scheme, holds: 'the API key', sent: { secret_query: name } };
  return place === 'cookie'
    ? { scheme, holds: `"${name}=" followed by the key`, sent: { secret_header: 'Cookie' } }
    : { scheme, holds: `the whole ${name} header`, sent: { secret_header: name } };
}

function securityOf(scheme: string, { type, in: place, name, scheme: word }: Fields): Security | undefined {
  if (type === 'apiKey') return keyIn(place, textOf(name), scheme);
  if (type === 'oauth2' || type === 'openIdConnect')
    return { scheme, holds: 'an access token, which is not renewed here,', sent: {} };
  if (type !== 'http') return undefined;
  if (/^bearer$/i.test(textOf(word))) return { scheme, holds: 'the token', sent: {} };
  const holds = /^basic$/i.test(textOf(word))
    ? '"Basic " followed by user:password in Base64'
    : 'the whole Authorization header';
  return { scheme, holds, sent: { secret_header: 'Authorization' } };
}

/** Of the ways in that an operation allows, the first that needs the fewest secrets. */
export function chooseSecurity(
  document: Fields,
  requirements: unknown,
  lose: (what: string, why: string) => void,
): Security | undefined {
  const schemes = fieldsOf(fieldsOf(document.components).securitySchemes);
  const ways = itemsOf(requirements).map((way) => Object.keys(fieldsOf(way)));
  const [needed = []] = ways.toSorted((a, b) => a.length - b.length);
  const chosen = needed.map((name) => securityOf(name, followed(document, schemes[name]))).find(Boolean);
  for (const name of needed.filter((each) => each !== chosen?.scheme))
    lose(`The security scheme "${name}"`, 'A call can send one secret, in a header or the query.');
  return chosen;
}
