/** Whether two spellings name one component: `UI.DatePicker`, `DatePicker` and `date-picker` do. */
export function isSameComponent(one: string, other: string): boolean {
  return plain(one) === plain(other);
}

function plain(name: string): string {
  return name.replace(/^.*\.|-/g, '').toLowerCase();
}
