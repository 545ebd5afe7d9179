/** Sent after each check of an open file, and when one starts to wait for its register. */
export const STATUS = 'pagingLicence/status';

export interface Status {
  readonly uri: string;
  readonly verdict: 'fail' | 'incomplete' | 'review' | 'pass' | 'checking';
  /** Such as "2 errors and 1 warning", or what the check is waiting for. */
  readonly detail: string;
  readonly register: {
    readonly state: 'ready' | 'loading' | 'none' | 'unreadable';
    /** Its name and date, or why there is none. */
    readonly label: string;
    /** Set once the extract is over a week old. */
    readonly notice?: string;
    /** For a register that is ready: "3 days old", "fictional" or "date unknown". */
    readonly age?: string;
    /** A key or a setting names it, so that a download would not replace it. */
    readonly isNamed?: boolean;
  };
}

/** Gives a `RuleSummary` for every rule. */
export const LIST_RULES = 'pagingLicence/listRules';

export interface RuleSummary {
  readonly id: string;
  readonly summary: string;
  /** Such as "RALI LM 2 §5.1". It may be empty. */
  readonly citation: string;
}
