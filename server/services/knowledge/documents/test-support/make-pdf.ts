export interface PlacedText {
  text: string;
  x: number;
  /** From the top of the page. */
  y: number;
  size?: number;
  bold?: boolean;
  slanted?: boolean;
  /** Typed into a field of a form, not drawn on the page. */
  filledIn?: boolean;
}

/** A letter-size PDF that draws each page's texts in the order given. Latin-1 only. The options are raw PDF for each page. */
export function makePdf(pages: PlacedText[][], { drawing = '', annotations = '' } = {}): Buffer {
  const font = (name: string) =>
    `<< /Type /Font /Subtype /Type1 /BaseFont /${name} /Encoding /WinAnsiEncoding >>`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, at) => `${5 + 2 * at} 0 R`).join(' ')}] >>`,
    font('Helvetica'),
    font('Helvetica-Bold'),
    ...pages.flatMap((texts, at) => {
      const stream = texts
        .filter(({ filledIn }) => !filledIn)
        .map(draw)
        .concat(drawing)
        .join('\n');
      const fields = `/Annots [${texts
        .filter(({ filledIn }) => filledIn)
        .map(field)
        .join(' ')} ${annotations}]`;
      const resources = '/Resources << /Font << /Plain 3 0 R /Bold 4 0 R >> >>';
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] ${resources} ${fields} /Contents ${6 + 2 * at} 0 R >>`,
        `<< /Length ${stream.length} >>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + table + trailer, 'latin1');
}

/** Lines one under the other. */
export function column(lines: string[], x = 72, y = 120): PlacedText[] {
  return lines.map((text, at) => ({ text, x, y: y + 14 * at }));
}

function draw({ text, x, y, size = 11, bold, slanted }: PlacedText): string {
  return `BT /${bold ? 'Bold' : 'Plain'} ${size} Tf ${slanted ? '0.7 0.7 -0.7 0.7' : '1 0 0 1'} ${x} ${792 - y} Tm (${text.replace(/[\\()]/g, '\\$&')}) Tj ET`;
}

function field({ text, x, y }: PlacedText): string {
  return `<< /Subtype /Widget /FT /Tx /T (at ${y}) /V (${text}) /Rect [${x} ${788 - y} ${x + 120} ${804 - y}] >>`;
}
