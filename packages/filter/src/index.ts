export { CodeList, readCodeList } from './code-list.ts';
export { filterRows, type FilterOptions, type Row } from './filter.ts';
