import { parsePower } from '../../application/values/power';
import { describeProblem } from '../../dialect/parsed';
import { parsePlace } from '../../planning/place';
import * as protocol from '../protocol/drafting';
import type { Session } from '../session';

export function serveCheckValue({ connection }: Session): void {
  connection.onRequest(protocol.CHECK_VALUE, ({ kind, text }: protocol.CheckValueParams) => {
    const parsed = kind === 'place' ? parsePlace(text) : parsePower(text);
    return 'value' in parsed ? null : describeProblem(parsed);
  });
}
