export function camelize(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** The names under which a script can hold the component of a tag, in Vue's order. */
export function componentNames(tag: string): [string, string, string] {
  const camel = camelize(tag);
  return [tag, camel, camel.charAt(0).toUpperCase() + camel.slice(1)];
}
