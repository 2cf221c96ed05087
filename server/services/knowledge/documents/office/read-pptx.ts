import { type Element, isTag, type ParentNode } from 'domhandler';
import { findAll, textContent } from 'domutils';
import type { Block } from '../blocks';
import { hiddenWarning } from '../marks';
import { localName } from '../markup-tree';
import type { Reading, Source } from '../reading';
import { type Grid, tableBlocks } from '../table-rows';
import { childAt, isTrue } from './elements';
import { descendants, OfficePackage, type Relation, relationId } from './package';
import { shownParagraphs } from './slide-text';

const TITLES = ['title', 'ctrTitle'];
const FURNITURE = ['sldNum', 'ftr', 'hdr', 'dt', 'sldImg'];

export async function readPptx({ bytes }: Source): Promise<Reading> {
  const deck = await OfficePackage.open(bytes);
  const main = deck.mainPart('presentation', 'a PowerPoint presentation');
  const relations = deck.relations(main);
  const slides = descendants(deck.xml(main), 'sldId').flatMap(
    (slide) => relations.get(relationId(slide))?.path ?? [],
  );
  const hidden: string[] = [];
  const blocks = slides.flatMap((path, at): Block[] => {
    const slide = deck.xml(path);
    if (!isTrue(childAt(slide, 'sld')?.attribs.show ?? '1')) {
      hidden.push(`slide ${at + 1}`);
      return [{ type: 'page' }];
    }
    if (shapesOf(slide).some((shape) => isHidden(shape) && textContent(shape).trim()))
      hidden.push(`part of slide ${at + 1}`);
    const notes = deck.related(path, 'notesSlide');
    return [{ type: 'page' }, ...slideBlocks(deck, path, slide), ...(notes ? slideBlocks(deck, notes) : [])];
  });
  return { blocks, warnings: hidden.length > 0 ? [hiddenWarning(hidden.join(', '))] : [] };
}

function shapesOf(slide: ParentNode): Element[] {
  return findAll((element) => ['sp', 'graphicFrame'].includes(localName(element.name)), slide.children);
}

/** By itself, or with the group that it is in. */
function isHidden({ children, parent }: Element): boolean {
  const [properties] = children.filter(isTag);
  return (
    isTrue(childAt(properties, 'cNvPr')?.attribs.hidden) || (!!parent && isTag(parent) && isHidden(parent))
  );
}

function slideBlocks(deck: OfficePackage, path: string, slide = deck.xml(path)): Block[] {
  const shapes = shapesOf(slide).filter((shape) => !isHidden(shape) && !isFallback(shape));
  const roleOf = (shape: Element) => descendants(shape, 'ph')[0]?.attribs.type ?? '';
  const titles = shapes.filter((shape) => TITLES.includes(roleOf(shape)));
  const others = shapes.filter((shape) => ![...TITLES, ...FURNITURE].includes(roleOf(shape)));
  return [
    ...titles.map((shape): Block => ({ type: 'heading', level: 2, text: shownParagraphs(shape).join(' ') })),
    ...others.flatMap((shape) => shapeBlocks(shape, deck, path)),
  ];
}

/** A second copy of a shape, for older programs. */
function isFallback({ parent }: Element): boolean {
  return !!parent && isTag(parent) && localName(parent.name) === 'Fallback';
}

function shapeBlocks(shape: Element, deck: OfficePackage, slide: string): Block[] {
  const relations = deck.relations(slide);
  const partFor = (id: string) => deck.xml(relations.get(id)?.path);
  const [table] = descendants(shape, 'tbl');
  if (table)
    return tableBlocks(
      gridOf(table, relations),
      descendants(table, 'tblPr')[0]?.attribs.firstRow === '1' ? 1 : undefined,
    );
  const [chart] = descendants(shape, 'chart');
  if (chart) return chartBlocks(partFor(relationId(chart)));
  const [smartArt] = descendants(shape, 'relIds');
  const paragraphs = smartArt
    ? shownParagraphs(partFor(relationId(smartArt, 'dm')))
    : shownParagraphs(shape, relations);
  return [{ type: 'paragraph', text: paragraphs.join('\n') }];
}

function gridOf(table: Element, relations: Map<string, Relation>): Grid {
  const grid: Grid = [];
  for (const row of descendants(table, 'tr')) {
    const cells: string[] = [];
    for (const cell of descendants(row, 'tc')) {
      const merged = cell.attribs.hMerge ? cells.at(-1) : cell.attribs.vMerge && grid.at(-1)?.[cells.length];
      cells.push(merged || shownParagraphs(cell, relations).join('\n'));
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
  const titles = descendants(chart, 'title').flatMap((title) => shownParagraphs(title));
  return [
    { type: 'paragraph', text: titles.join('\n') },
    ...rows.map((text): Block => ({ type: 'line', text })),
  ];
}
