/** A range from the clipboard, as a file to import. The dialog and the history show its name. */
export function pastedFile(text: string): File {
  return new File([text], 'Pasted range');
}
