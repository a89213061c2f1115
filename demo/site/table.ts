/** A table in the manual's style, from its rows. It can be focused, so that the keyboard can scroll it where it is wide. */
export function table(head: string, rows: string[], { id, stacks }: { id?: string; stacks?: true } = {}): string {
  return `<table class="table fs-table${stacks ? ' fs-stack' : ''}"${id ? ` id="${id}"` : ''} tabindex="0"><thead>${head}</thead><tbody>${rows.join('\n')}</tbody></table>`;
}
