import { type Element, isTag, type ParentNode } from 'domhandler';
import { findAll, textContent } from 'domutils';
import type { Block } from '../blocks';
import type { Reading, Source } from '../reading';
import { type Grid, tableBlocks } from '../table-rows';
import { descendants, localName, OfficePackage, paragraphsOf, relationId } from './package';

const TITLES = ['title', 'ctrTitle'];
const FURNITURE = ['sldNum', 'ftr', 'hdr', 'dt', 'sldImg'];

export async function readPptx({ bytes }: Source): Promise<Reading> {
  const deck = await OfficePackage.open(bytes);
  const main = deck.mainPart('presentation', 'a PowerPoint presentation');
  const relations = deck.relations(main);
  const slides = descendants(deck.xml(main), 'sldId').flatMap(
    (slide) => relations.get(relationId(slide))?.path ?? [],
  );
  return {
    blocks: slides.flatMap((path): Block[] => {
      const notes = deck.related(path, 'notesSlide');
      return [{ type: 'page' }, ...slideBlocks(deck, path), ...(notes ? slideBlocks(deck, notes) : [])];
    }),
  };
}

function slideBlocks(deck: OfficePackage, path: string): Block[] {
  const shapes = findAll(
    (element) => ['sp', 'graphicFrame'].includes(localName(element.name)),
    deck.xml(path).children,
  );
  const roleOf = (shape: Element) => descendants(shape, 'ph')[0]?.attribs.type ?? '';
  const titles = shapes.filter((shape) => TITLES.includes(roleOf(shape)));
  const others = shapes.filter(
    (shape) => ![...TITLES, ...FURNITURE].includes(roleOf(shape)) && !isFallback(shape),
  );
  return [
    ...titles.map((shape): Block => ({ type: 'heading', level: 2, text: paragraphsOf(shape).join(' ') })),
    ...others.flatMap((shape) => shapeBlocks(shape, deck, path)),
  ];
}

/** A second copy of a shape, for older programs. */
function isFallback({ parent }: Element): boolean {
  return !!parent && isTag(parent) && localName(parent.name) === 'Fallback';
}

function shapeBlocks(shape: Element, deck: OfficePackage, slide: string): Block[] {
  const partFor = (id: string) => deck.xml(deck.relations(slide).get(id)?.path);
  const [table] = descendants(shape, 'tbl');
  if (table)
    return tableBlocks(
      gridOf(table),
      descendants(table, 'tblPr')[0]?.attribs.firstRow === '1' ? 1 : undefined,
    );
  const [chart] = descendants(shape, 'chart');
  if (chart) return chartBlocks(partFor(relationId(chart)));
  const [smartArt] = descendants(shape, 'relIds');
  const paragraphs = paragraphsOf(smartArt ? partFor(relationId(smartArt, 'dm')) : shape);
  return [{ type: 'paragraph', text: paragraphs.join('\n') }];
}

function gridOf(table: Element): Grid {
  const grid: Grid = [];
  for (const row of descendants(table, 'tr')) {
    const cells: string[] = [];
    for (const cell of descendants(row, 'tc')) {
      const merged = cell.attribs.hMerge ? cells.at(-1) : cell.attribs.vMerge && grid.at(-1)?.[cells.length];
      cells.push(merged || paragraphsOf(cell).join(' '));
    }
    grid.push(cells);
  }
  return grid;
}

/** A chart is read as the table that it draws. */
function chartBlocks(chart: ParentNode): Block[] {
  const pointsOf = (series: Element, ...names: string[]) => {
    const points = names
      .flatMap((name) => descendants(series, name).slice(0, 1))
      .flatMap((part) => descendants(part, 'pt'));
    return new Map(points.map((point) => [point.attribs.idx, textContent(point).trim()]));
  };
  const series = descendants(chart, 'ser').map((each) => ({
    name: [...pointsOf(each, 'tx').values()].join(' '),
    labels: pointsOf(each, 'cat', 'xVal'),
    values: pointsOf(each, 'val', 'yVal'),
  }));
  const rows = [...(series[0]?.labels ?? [])].map(([at, label]) =>
    [label, ...series.map(({ name, values }) => [name, values.get(at)].filter(Boolean).join(': '))].join(
      '; ',
    ),
  );
  const titles = descendants(chart, 'title').flatMap(paragraphsOf);
  return [
    { type: 'paragraph', text: titles.join('\n') },
    ...rows.map((text): Block => ({ type: 'line', text })),
  ];
}
