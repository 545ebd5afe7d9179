import type { Sources } from '../../assessment/assessment';
import { tally } from '../../assessment/verdict';
import { calendarDate, registerLabel } from '../../register/description';
import { registerNotice } from '../../register/losses';
import type { RegisterDescription } from '../../register/register';
import { lastImportedPath } from '../../register/store/last-imported';
import { ALL_RULES } from '../../rules/catalogue';
import { citation } from '../../rules/rule';
import { counted } from '../../text/phrases';
import { LIST_RULES, STATUS, type RuleSummary, type Status } from '../protocol/status';
import type { Session } from '../session';

const DAY_MS = 86_400_000;
const CLOCK_MS = 60_000;

/** Tells the client each file's verdict and register, and which rules there are. */
export function serveStatus(session: Session): void {
  session.on('analysed', ({ textDocument: { uri }, assessment: { verdict, findings, sources } }) => {
    send(session, { uri, verdict, detail: tally(findings), register: describe(sources) });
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
  // A window may be left open for weeks, while its register ages and licences expire.
  let today = calendarDate(new Date());
  setInterval(() => {
    if (today === calendarDate(new Date())) return;
    today = calendarDate(new Date());
    session.refresh();
  }, CLOCK_MS).unref();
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

function describe({ register: state, today }: Sources): Status['register'] {
  if (state.status === 'none') return { state: 'none', label: 'Conflicts are not checked' };
  if (state.status === 'unreadable') return { state: 'unreadable', label: 'It cannot be read; see Problems' };
  const { about } = state.register;
  return {
    state: 'ready',
    label: registerLabel(about),
    notice: registerNotice(state.register, today),
    age: ageOf(about, today),
    isNamed: state.path !== lastImportedPath(),
  };
}

function ageOf({ fictional, extractDate }: RegisterDescription, today: string): string {
  if (fictional) return 'fictional';
  if (extractDate === undefined) return 'date unknown';
  const days = (Date.parse(today) - Date.parse(extractDate)) / DAY_MS;
  return days > 0 ? `${counted(days, 'day')} old` : "today's";
}
