/** A field's path as the server writes it: `pathOf('cells', measure, basis, origin, age)`. */
export function pathOf(...parts: readonly (string | number)[]): string {
  return parts.map((part) => String(part).replaceAll('%', '%25').replaceAll('/', '%2F')).join('/');
}

export function partsOf(path: string): string[] {
  return path.split('/').map((part) => part.replaceAll('%2F', '/').replaceAll('%25', '%'));
}
