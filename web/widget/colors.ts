type Rgb = number[];

const BLACK = [0, 0, 0];
const WHITE = [255, 255, 255];
/** The least contrast that WCAG 2.2 AA asks of text. */
const READABLE = 4.5;
/** On a dark ground, a colour that only just passes looks muddy. */
const BRIGHT = 6;

const themes = {
  light: {
    surface: '#ffffff',
    subtle: '#f2f2f5',
    line: '#dfdfe6',
    ink: '#1b1b22',
    muted: '#62626f',
    bad: '#b42323',
  },
  dark: {
    surface: '#1b1b21',
    subtle: '#2b2b34',
    line: '#3d3d49',
    ink: '#ececf1',
    muted: '#a8a8b6',
    bad: '#ff9791',
  },
};

function rgbOf(hex: string): Rgb {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex;
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16));
}

function luminance(color: Rgb): number {
  const [red = 0, green = 0, blue = 0] = color.map((value) =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function mix(from: Rgb, to: Rgb, share: number): Rgb {
  return from.map((value, index) => Math.round(value + ((to[index] ?? 0) - value) * share));
}

function hexOf(color: Rgb): string {
  return `#${color.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** The widget's CSS variables. Whatever the accent, each text colour is readable on what it is drawn on. */
export function paletteOf(accentHex: string, isDark: boolean): Record<string, string> {
  const theme = themes[isDark ? 'dark' : 'light'];
  const accent = rgbOf(accentHex);
  const soft = mix(rgbOf(theme.surface), accent, 0.1);
  const grounds = [soft, rgbOf(theme.surface), rgbOf(theme.subtle)];
  let ink = accent;
  while (grounds.some((ground) => contrast(ink, ground) < (isDark ? BRIGHT : READABLE)))
    ink = mix(ink, isDark ? WHITE : BLACK, 0.06);
  const colors = {
    ...theme,
    accent: hexOf(accent),
    'on-accent': hexOf(contrast(accent, WHITE) >= READABLE ? WHITE : BLACK),
    'accent-soft': hexOf(soft),
    'accent-ink': hexOf(ink),
  };
  return Object.fromEntries(Object.entries(colors).map(([name, color]) => [`--${name}`, color]));
}
