import { asFigure, refuseAmbiguous } from '../cell-values';
import { fail } from '../error';
import type { Filter } from '../program';
import { integer, isFloat, number, numeric, parseNumber, str, truthy } from '../python/convert';
import { fixed, round } from '../python/format';
import { float, type Native, signature, type Value } from '../python/values';

export function asNumber(value: Value): number | undefined {
  return typeof value === 'string' ? parseNumber(value.slice(0, 400)) : numeric(value);
}

export const absolute = signature('value', (value) =>
  isFloat(value) ? float(Math.abs(number(value))) : Math.abs(number(value)),
);

const int = signature('value default? base?', (value, otherwise = 0, base = 10) => {
  const parsed =
    typeof value === 'string' && base !== 10
      ? Number.parseInt(value.replace(/^0[box]/i, ''), integer(base))
      : asNumber(value);
  return parsed !== undefined && Number.isFinite(parsed) ? Math.trunc(parsed) + 0 : otherwise;
});

const rounded = signature('value precision? method?', (value, precision = 0, method = 'common') => {
  if (method === 'common') {
    const result = round(number(value), integer(precision));
    return isFloat(value) ? float(result) : result;
  }
  if (method !== 'ceil' && method !== 'floor') fail(`"${str(method)}" is not common, ceil or floor.`);
  const scale = 10 ** integer(precision);
  return float(Math[method](number(value) * scale) / scale);
});

const filesizeformat = signature('value binary?', (value, binary = false) => {
  const bytes = asNumber(value) ?? number(value);
  const base = truthy(binary) ? 1024 : 1000;
  if (bytes < base) return bytes === 1 ? '1 Byte' : `${Math.trunc(bytes)} Bytes`;
  let power = 1;
  while (power < 8 && bytes >= base ** (power + 1)) power++;
  const unit = truthy(binary) ? `${'KMGTPEZY'[power - 1]}iB` : `${'kMGTPEZY'[power - 1]}B`;
  return `${fixed(bytes / base ** power, 1)} ${unit}`;
});

function onFigure(filter: Native): Filter {
  return (args, keywords, { cells }) => {
    const [given, ...rest] = args;
    if (!cells || given === undefined) return filter(args, keywords);
    const value = asFigure(given, cells);
    // With no default of the author's, it would count as 0.
    if (rest.length + keywords.size === 0 && asNumber(value) === undefined) refuseAmbiguous(value);
    return filter([value, ...rest], keywords);
  };
}

export const NUMBER_FILTERS: Record<string, Filter> = {
  abs: onFigure(absolute),
  // Digits in another base are no figure.
  int: (args, keywords, settings) =>
    args.length > 2 || keywords.has('base') ? int(args, keywords) : onFigure(int)(args, keywords, settings),
  float: onFigure(
    signature('value default?', (value, otherwise = float(0)) => {
      const parsed = asNumber(value);
      return parsed === undefined ? otherwise : float(parsed);
    }),
  ),
  round: onFigure(rounded),
  filesizeformat: onFigure(filesizeformat),
};
