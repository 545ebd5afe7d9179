import { tally } from '../../assessment/verdict';
import { ageNotice, calendarDate, registerLabel } from '../../register/description';
import type { RegisterState } from '../../register/register';
import { ALL_RULES } from '../../rules/catalogue';
import { citation } from '../../rules/rule';
import { LIST_RULES, STATUS, type RuleSummary, type Status } from '../protocol/status';
import type { Session } from '../session';

/** Tells the client each file's verdict and register, and which rules there are. */
export function serveStatus(session: Session): void {
  session.on('analysed', ({ textDocument: { uri }, assessment: { verdict, findings, sources } }) => {
    send(session, { uri, verdict, detail: tally(findings), register: describe(sources.register) });
  });
  session.on('loading', (uri, { step, fraction }) => {
    const label = fraction === undefined ? step : `${step} (${Math.floor(fraction * 100)}%)`;
    send(session, {
      uri,
      verdict: 'checking',
      detail: 'waiting for the register',
      register: { state: 'loading', label },
    });
  });
  session.connection.onRequest(LIST_RULES, (): RuleSummary[] =>
    ALL_RULES.map(({ id, summary, clause }) => ({ id, summary, citation: citation(clause) })),
  );
}

export function reportCrash(session: Session, uri: string, detail: string): void {
  send(session, {
    uri,
    verdict: 'incomplete',
    detail,
    register: { state: 'unreadable', label: 'The check did not finish' },
  });
}

function send({ connection }: Session, status: Status): void {
  void connection.sendNotification(STATUS, status);
}

function describe(state: RegisterState): Status['register'] {
  if (state.status === 'none') return { state: 'none', label: 'Conflicts are not checked' };
  if (state.status === 'unreadable') return { state: 'unreadable', label: 'It cannot be read; see Problems' };
  const { about } = state.register;
  return { state: 'ready', label: registerLabel(about), notice: ageNotice(about, calendarDate(new Date())) };
}
