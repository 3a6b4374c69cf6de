/** The marks in the body of an OpenDocument file. One rule takes its styles, and then its content. */
import type { Marks } from '../../marks.ts';
import { NamedStyles } from '../named-styles.ts';
import { SKIP, type Element, type Rule, type Scope } from '../xml.ts';
import { TableGrid } from './table-grid.ts';

interface Properties {
  isStruck: boolean;
  shift: number;
}

/** What is no part of the text. */
const PASSED_OVER =
  /^(?:office:(?:master-styles|change-info)|\w+:annotation|draw:object|text:(?:tracked-changes|number|note-citation|ruby-text))$/;
const FAMILIES: Readonly<Record<string, string>> = {
  'text:p': 'paragraph',
  'text:h': 'paragraph',
  'text:span': 'text',
  'text:a': 'text',
};

function readProperties(element: Element, own: Partial<Properties>): void {
  const line = ['style', 'type'].flatMap(
    (key) => element.attribute(`style:text-line-through-${key}`) ?? [],
  );
  if (line.length > 0) own.isStruck = !line.includes('none');
  const position = element.attribute('style:text-position');
  if (position)
    own.shift = Number.parseFloat(position.replace('super', '1').replace('sub', '-1')) || 0;
}

export function marksRule(marks: Marks): Rule {
  const styles = new NamedStyles<Properties>();
  let style = styles.define('');
  let formatting: Partial<Properties> = {};
  let column = 1;
  let hasMarkedStyle = false;
  /** There in a spreadsheet, whose columns are among its cell positions. */
  let grid: TableGrid | undefined;
  let cellFormatting: Partial<Properties> = {};
  /** The first numbers, by list style and level. */
  const starts = new Map<string, number>();
  let list: { style?: string | undefined; level: number; start?: number | undefined } = {
    level: 0,
  };

  function styled(element: Element, family: string): Scope {
    const outer = formatting;
    const own = styles.resolve(`${family} ${element.attribute('text:style-name')}`);
    formatting = { ...(family === 'text' ? outer : cellFormatting), ...own };
    if (family !== 'text') marks.text('\n');
    return { text: (text) => marks.text(text, formatting), end: () => (formatting = outer) };
  }

  function openList(element: Element): Scope {
    const outer = list;
    const name = element.attribute('text:style-name') ?? outer.style;
    const level = outer.level + 1;
    const goesOn =
      element.attribute('text:continue-list') ||
      element.attribute('text:continue-numbering') === 'true';
    list = { style: name, level, start: goesOn ? undefined : starts.get(`${name} ${level}`) };
    return { end: () => (list = outer) };
  }

  function inSheet(element: Element, sheet: TableGrid): undefined {
    const count = Number(element.attribute('table:number-columns-repeated') ?? 1);
    if (element.local === 'table') grid = new TableGrid();
    else if (element.local === 'table-column') sheet.addColumns(element, count);
    else if (element.local === 'table-row') sheet.startRow(element);
    else if (element.local.endsWith('table-cell'))
      cellFormatting = styles.resolve(`table-cell ${sheet.passCell(element, count)}`);
  }

  function inTable(element: Element): Scope | undefined {
    if (element.local === 'table-row') {
      const outer = column;
      column = 1;
      return { end: () => (column = outer) };
    }
    if (!element.local.endsWith('table-cell')) return undefined;
    marks.cell(column);
    column += Number(element.attribute('table:number-columns-repeated') ?? 1);
    return { end: () => marks.cell() };
  }

  return (element) => {
    const { name } = element;
    if (PASSED_OVER.test(name)) return SKIP;
    if (name.startsWith('table:')) return grid ? inSheet(element, grid) : inTable(element);
    const start = element.attribute('text:start-value');
    switch (name) {
      case 'style:style': {
        const key = (attribute: string) =>
          `${element.attribute('style:family')} ${element.attribute(attribute)}`;
        style = styles.define(key('style:name'));
        style.parent = key('style:parent-style-name');
        return { end: () => (style = styles.define('')) };
      }
      case 'style:text-properties':
        readProperties(element, style.own);
        hasMarkedStyle ||= Boolean(style.own.isStruck || style.own.shift);
        break;
      case 'office:spreadsheet':
        grid = new TableGrid();
        return hasMarkedStyle ? undefined : SKIP;
      case 'text:list-style':
        list.style = element.attribute('style:name');
        return { end: () => (list = { level: 0 }) };
      case 'text:list-level-style-number':
        starts.set(`${list.style} ${element.attribute('text:level')}`, Number(start ?? 1));
        break;
      case 'text:outline-level-style':
      case 'text:h':
        marks.listStart(Number(start ?? 1));
        break;
      case 'text:list':
        return openList(element);
      case 'text:list-item':
        marks.listStart(Number(start ?? list.start ?? 1));
        list.start = undefined;
        break;
      case 'text:s':
      case 'text:tab':
      case 'text:line-break':
        marks.text('\n');
        break;
      case 'draw:frame':
        return { text: null };
    }
    const family = FAMILIES[name];
    return family ? styled(element, family) : undefined;
  };
}
