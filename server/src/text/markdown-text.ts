import { plainText } from './plain-text';

/** A user's or the register's text, made safe for one line of Markdown: no markup, link, HTML or icon. */
export function markdownText(text: string): string {
  return plainText(text)
    .replace(/[\\`*_[\]<>|~&#!$@]/g, '\\$&')
    .replace(/:(?=\/\/)|(?<=\bwww)\./gi, '\\$&');
}
