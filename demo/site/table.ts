/** A table in the manual's style. It can be focused, so that the keyboard can scroll it where it is wide. */
export function table(columns: string[], rows: string[], attributes = ''): string {
  const head = columns.map((words) => `<th scope="col">${words}</th>`).join('');
  return `<div class="prose"><div class="table" tabindex="0"><table${attributes && ` ${attributes}`}><thead><tr>${head}</tr></thead><tbody>${rows.join('\n')}</tbody></table></div></div>`;
}
