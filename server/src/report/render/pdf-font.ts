// The PDF's font, and what becomes of the characters that it lacks.
import { create, type Font } from 'fontkit';
import pdfmake from 'pdfmake';
import medium from 'pdfmake/fonts/Roboto/Roboto-Medium.ttf';
import regular from 'pdfmake/fonts/Roboto/Roboto-Regular.ttf';
import type { Content } from 'pdfmake/interfaces';
import { plainText } from '../../text/plain-text';

export const FONT = 'Roboto';
const MACRON_BELOW = '\u0331';
const BEFORE_UNIT = /(?<=\d) (?=([kM]?Hz|k?m|m?W|dB[mi]?)\b)/g;
const font = create(regular) as Font;

/** The part of pdfmake that its types leave out. */
interface WithFiles {
  sharedVirtualfs: { writeFileSync(name: string, bytes: Buffer): void };
}

/** It also bars pdfmake from the disk and the network. */
export function installFont(): void {
  const { sharedVirtualfs } = pdfmake as unknown as WithFiles;
  sharedVirtualfs.writeFileSync('regular', Buffer.from(regular));
  sharedVirtualfs.writeFileSync('medium', Buffer.from(medium));
  pdfmake.setFonts({ [FONT]: { normal: 'regular', bold: 'medium' } });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy(() => false);
}

/** Prints text without losing a character: one that the font lacks is given by its code, such as [U+6771]. */
export class Lettering {
  usedCodes = false;

  /** The ṟ of Uluṟu, and its kin in Australian languages, are set as underlined letters. */
  text(given: string): string | Content[] {
    const parts = plainText(given)
      .normalize('NFC')
      .replace(BEFORE_UNIT, '\u00a0')
      .split(/([ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ])/);
    if (parts.length === 1) return this.coded(parts.join(''));
    return parts.map((part, index) =>
      index % 2 === 0
        ? this.coded(part)
        : { text: part.normalize('NFD').replace(MACRON_BELOW, ''), decoration: 'underline' },
    );
  }

  /** A code would overrun a map's label. The tables give each name in full. */
  drawing(svg: string): string {
    return replaceLacking(svg, (character) => {
      const [base = ''] = character.normalize('NFD');
      return has(base) ? base : '\ufffd';
    });
  }

  private coded(text: string): string {
    return replaceLacking(text, (character) => {
      this.usedCodes = true;
      return `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;
    });
  }
}

function replaceLacking(text: string, substitute: (character: string) => string): string {
  return text.replace(/[^ -~]/gu, (character) => (has(character) ? character : substitute(character)));
}

function has(character: string): boolean {
  return font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
}
