// Many rows of a list can have the same words. The running row's other fields tell which one is shown.

import type { RunningRow } from '../../shared-loc/browser/text.ts';
import { plainText, type Entry } from '../../shared-loc/flow/expr.ts';
import type { Value } from './values.ts';

type Fields = Map<string, string | undefined>;

/**
 * Of the objects that a view's variable can hold, those that no running field speaks against.
 * It gives none unless each running row is written out, since one may be fetched or changed.
 */
export function shownRows(possible: Value[], running: RunningRow[]): Value[] {
  const written = possible.flatMap((value) =>
    value.expr.kind === 'object' ? { value, fields: fieldsOf(value.expr.entries) } : [],
  );
  // The others are those of other lists around the element.
  const rows = running.filter((row) => written.some(({ fields }) => hasShapeOf(fields, row)));
  const isWritten = (row: RunningRow) =>
    written.some(
      ({ value, fields }) => !value.isLoose && hasShapeOf(fields, row) && agrees(fields, row),
    );
  if (rows.length === 0 || !rows.every(isWritten)) return [];
  const mayBe = (fields: Fields, row: RunningRow) =>
    agrees(fields, row) && (rows.includes(row) || Object.keys(row).some((key) => fields.has(key)));
  const kept = written.filter(({ fields }) => running.some((row) => mayBe(fields, row)));
  // A list can have plain strings among its objects.
  const others = possible.filter(({ expr }) => !/^(?:object|computed)$/.test(expr.kind));
  return [...kept.map(({ value }) => value), ...others].filter(({ isLoose }) => !isLoose);
}

/** Each with its value, if that is written out. A spread can replace the fields before it. */
function fieldsOf(entries: Entry[]): Fields {
  const from = entries.findLastIndex(({ key }) => plainText(key) === undefined) + 1;
  return new Map(
    entries.slice(from).map(({ key, value }) => [plainText(key) ?? '', plainText(value)]),
  );
}

function hasShapeOf(fields: Fields, row: RunningRow): boolean {
  const names = Object.keys(row);
  return names.length > 0 && names.every((name) => fields.has(name));
}

function agrees(fields: Fields, row: RunningRow): boolean {
  return Object.entries(row).every(([name, value]) => (fields.get(name) ?? value) === value);
}
