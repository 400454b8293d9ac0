/** VS Code sets the cells of a table in a hover without any space between them. This adds some. */
export function padTables(markdown: string): string {
  return markdown.replace(/^\| .* \|$/gm, (row) => row.replace(/ \|(?= )/g, "&emsp; |"));
}
