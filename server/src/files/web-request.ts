import { unescape } from 'node:querystring';
import { HttpStatus } from './download-problem';

export type Fetch = (
  address: string,
  init: { headers: Record<string, string>; redirect: 'manual'; signal: AbortSignal },
) => Promise<Response>;

const MOST_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];

export function webAddress(address: string, base?: URL): URL | undefined {
  const url = URL.canParse(address, base?.href) ? new URL(address, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

/** With no password or token, since messages end up in logs. */
export function shownAddress(url: URL): string {
  return url.origin + url.pathname;
}

/** Follows redirects by hand, so that none leaves https, and a password goes only to the host that it was given for. */
export async function follow(
  first: URL,
  fetch: Fetch,
  extra: Record<string, string>,
  signal: AbortSignal,
): Promise<Response> {
  let url = first;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const signIn = url.username === '' && url.origin === first.origin ? first : url;
    const headers = {
      'user-agent': 'paging-licence',
      'accept-encoding': 'identity',
      ...authorisationIn(signIn),
      ...extra,
    };
    const response = await fetch(shownAddress(url) + url.search, { headers, redirect: 'manual', signal });
    if (response.status === 200 || response.status === 206) return response;
    await response.body?.cancel().catch(() => undefined);
    const location = response.headers.get('location');
    if (!REDIRECTS.includes(response.status) || location === null)
      throw new HttpStatus(response.status, Number(response.headers.get('retry-after')) || 0);
    const next = webAddress(location, url);
    if (!next || (url.protocol === 'https:' && next.protocol !== 'https:'))
      throw new Error('the server redirected it to an address that is not secure');
    url = next;
  }
  throw new Error(`the server redirected it more than ${MOST_REDIRECTS} times`);
}

/** `fetch` refuses an address that holds a password. */
function authorisationIn({ username, password }: URL): Record<string, string> {
  if (username === '' && password === '') return {};
  return { authorization: `Basic ${Buffer.from(unescape(`${username}:${password}`)).toString('base64')}` };
}
