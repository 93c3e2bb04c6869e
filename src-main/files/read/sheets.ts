import { InputError } from '../../../src-solver/input-error';
import { quoted } from '../../../src-solver/nearest';
import { isValue } from './cells';
import { layoutOf } from './layout';
import { findField, listNames, wantedNames } from './names';
import type { Request } from './request';
import type { Sheet } from './xlsx';

const sheetItem = ({ name }: Sheet): string => `sheet ${quoted(name)}`;

function hasField({ text }: Sheet, request: Request): boolean {
  try {
    return findField(layoutOf(text, wantedNames(request), '\t').names ?? [], request) !== undefined;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function choose(sheets: Sheet[], request: Request): [Sheet, Request] {
  const { column } = request;
  const prefixed = sheets.find(({ name }) => String(column).startsWith(`${name}!`));
  if (prefixed) return [prefixed, { ...request, column: String(column).slice(prefixed.name.length + 1) }];
  const withField = sheets.filter((sheet) => hasField(sheet, request));
  if (withField.length === 1) return [withField[0], request];
  const named = findField(
    sheets.map(({ name }) => name),
    request,
  );
  if (named) return [sheets[named.index], { ...request, column: undefined, part: named.isPart ? null : request.part }];
  const candidates =
    withField.length > 0 ? withField : sheets.filter(({ text }) => text.split(/[\t\n]/, 10_000).some(isValue));
  if (candidates.length === 0) throw new InputError('It holds no table of numbers.');
  if (candidates.length === 1) return [candidates[0], request];
  const names = candidates.map(({ name }) => name);
  throw new InputError(
    `Each of the sheets ${listNames(names)} could hold ${request.field}. Set "column" to a sheet, or to a sheet and a column: ${quoted(`${names[0]}!${request.field}`)}.`,
  );
}

/** The sheet that holds the field, and the request as it applies to that sheet. */
export function chooseSheet(sheets: Sheet[], request: Request): { text: string; owner: string; request: Request } {
  const [sheet, within] = choose(sheets, request);
  for (const each of sheets) request.notes.held.add(sheetItem(each));
  request.notes.used.add(sheetItem(sheet));
  return { text: sheet.text, owner: sheetItem(sheet), request: within };
}
