// Why a download failed, and the way on from there.
import { STATUS_CODES } from 'node:http';
import path from 'node:path';
import { causeOf, codeOf } from './system-error';

/** The message is a whole sentence for the user. */
export class DownloadProblem extends Error {
  constructor(
    message: string,
    /** The server's last answer, if it was a refusal such as 404. */
    readonly status?: number,
  ) {
    super(message);
  }
}

export class HttpStatus extends Error {
  constructor(
    readonly status: number,
    readonly retryAfterSeconds: number,
  ) {
    super(`the server answered ${status} ${STATUS_CODES[status] ?? ''}`.trim());
  }
}

export class CutShort extends Error {}

const NAME_NOT_FOUND = 'the name of the server or proxy was not found; check the address and the network';
const NO_ROUTE = 'the server or proxy cannot be reached from this network';
const NETWORK_ERRORS: Record<string, string> = {
  ENOTFOUND: NAME_NOT_FOUND,
  EAI_AGAIN: NAME_NOT_FOUND,
  ECONNREFUSED: 'the server or proxy refused the connection',
  ECONNRESET: 'the connection was broken',
  UND_ERR_SOCKET: 'the connection was closed',
  ETIMEDOUT: 'the server or proxy did not answer in time',
  UND_ERR_CONNECT_TIMEOUT: 'the server or proxy did not answer in time',
  ENETUNREACH: NO_ROUTE,
  EHOSTUNREACH: NO_ROUTE,
  CERT_HAS_EXPIRED: "the server's certificate has expired, or this computer's date is wrong",
  ERR_TLS_CERT_ALTNAME_INVALID: "the server's certificate is for another name, as when a network wants you to log in",
};
const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_UNTRUSTED/;
const UNTRUSTED_ADVICE =
  'its certificate is from an authority that is not trusted here, as when a company network inspects traffic. ' +
  "Set NODE_EXTRA_CA_CERTS to a file that holds the company's root certificate";
const SIGN_IN_ADVICE =
  'the proxy wants you to sign in (407). Give it as http://NAME:PASSWORD@PROXY:PORT, in HTTPS_PROXY or in the setting http.proxy';

const BUSY = [408, 429, 500, 502, 503, 504];
const PASSING = ['ECONNRESET', 'UND_ERR_SOCKET', 'EAI_AGAIN', 'ETIMEDOUT', 'UND_ERR_CONNECT_TIMEOUT'];

/** Whether another try might succeed. */
export function isPassing(error: unknown): boolean {
  if (error instanceof HttpStatus) return BUSY.includes(error.status);
  return error instanceof CutShort || chainOf(error).some((each) => PASSING.includes(codeOf(each) ?? ''));
}

export function problemOf(error: unknown, what: string, address: string, file: string): DownloadProblem {
  const isOnDisk = error instanceof Error && 'syscall' in error && /^(mkdir|open|write)$/.test(String(error.syscall));
  const where = isOnDisk ? `to ${path.dirname(file)}: ${causeOf(error)}` : `from ${address}: ${networkCauseOf(error)}`;
  return new DownloadProblem(
    `${what} cannot be downloaded ${where}.`,
    error instanceof HttpStatus ? error.status : undefined,
  );
}

function networkCauseOf(error: unknown): string {
  const chain = chainOf(error);
  const codes = chain.flatMap((each) => codeOf(each) ?? []);
  const innermost = chain.at(-1);
  if (codes.some((code) => UNTRUSTED.test(code))) return UNTRUSTED_ADVICE;
  const refusal = chain
    .map(({ message }) => /^(?:Proxy .*\(|the server answered (?=407))(\d{3})/.exec(message)?.[1])
    .find(Boolean);
  if (refusal)
    return refusal === '407' ? SIGN_IN_ADVICE : `the proxy answered ${refusal} ${STATUS_CODES[refusal] ?? ''}`.trim();
  const known = codes.map((code) => NETWORK_ERRORS[code]).find(Boolean);
  // The Fetch standard turns a proxy's 407 into a failure with no reason.
  return known ?? (causeOf(innermost ?? error) || `no reason was given; perhaps ${SIGN_IN_ADVICE}`);
}

/** `fetch` wraps its cause, and a host with several addresses gives one for each. */
function chainOf(error: unknown): Error[] {
  if (!(error instanceof Error)) return [];
  return [error, ...(error instanceof AggregateError ? error.errors.flatMap(chainOf) : chainOf(error.cause))];
}
