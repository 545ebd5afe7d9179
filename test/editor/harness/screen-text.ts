// Playwright runs these functions in the page, so each must stand alone.

/** The centre of the first character of `needle`, in the topmost of these editor lines that shows it. */
export function locateText(lines: HTMLElement[], needle: string): { x: number; y: number } | undefined {
  for (const line of lines.toSorted((a, b) => a.offsetTop - b.offsetTop)) {
    let offset = line.textContent.replaceAll('\u00a0', ' ').indexOf(needle);
    if (offset === -1) continue;
    const nodes = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    let node = nodes.nextNode() as Text;
    for (; offset >= node.length; node = nodes.nextNode() as Text) offset -= node.length;
    const range = document.createRange();
    range.setStart(node, offset);
    range.setEnd(node, offset + 1);
    const box = range.getBoundingClientRect();
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }
  return undefined;
}

/** The text that each of these marks is drawn over, from the top of the editor down. */
export function textUnderMarks(marks: HTMLElement[]): string[] {
  const found = marks.map((mark) => {
    const box = mark.getBoundingClientRect();
    const nodes = document.createTreeWalker(
      mark.closest('.monaco-editor').querySelector('.view-lines'),
      NodeFilter.SHOW_TEXT,
    );
    const range = document.createRange();
    let text = '';
    for (let node = nodes.nextNode() as Text; node; node = nodes.nextNode() as Text) {
      for (let offset = 0; offset < node.length; offset++) {
        range.setStart(node, offset);
        range.setEnd(node, offset + 1);
        const { x, y, width, height } = range.getBoundingClientRect();
        const [centreX, centreY] = [x + width / 2, y + height / 2];
        if (centreX > box.left && centreX < box.right && centreY > box.top && centreY < box.bottom)
          text += node.data[offset];
      }
    }
    return { box, text: text.replaceAll('\u00a0', ' ') };
  });
  return found.sort((a, b) => a.box.top - b.box.top || a.box.left - b.box.left).map(({ text }) => text);
}

/** The editor reuses its line elements, so their order in the page is not their order on the screen. */
export function joinLines(lines: HTMLElement[]): string {
  const inOrder = lines.toSorted((a, b) => a.offsetTop - b.offsetTop);
  return inOrder.map((line) => line.textContent.replaceAll('\u00a0', ' ')).join('\n');
}
