import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Position } from 'vscode-languageserver-types';
import type { Assessment } from '../assessment/assessment';
import type { Finding } from '../assessment/finding';
import { applyEdits } from '../dialect/edits';
import type { Span, TextEdit } from '../dialect/source';
import { isCuredByAChannel } from '../planning/channel-offers';
import { describeBlockage } from '../planning/channel-wording';
import { fixesFor, type Fix } from '../planning/fixes';
import { rankChannels } from '../planning/rank-channels';
import { needsWayOut } from '../planning/ways-out/fixes';
import { waysOutOf } from '../planning/ways-out/ways-out';
import { CHANNELS_HZ } from '../radio/channel-plan';
import { usesPagingChannels } from '../rules/channels/allocations';
import type { Proposal } from '../rules/environment/proposal';
import { frequenciesFor, rankWithPauses, waysOutWithPauses, type Pause } from './channels';
import { openItemFixesAt } from './open-item-fixes';
import { leastBlocked } from './wording';

export interface QuickFix extends Fix {
  /** Those that it answers. */
  readonly findings: Finding[];
}

export interface PickerOffer {
  readonly finding: Finding;
  readonly index: number;
  readonly titles: readonly string[];
}

const ORDER: readonly Fix['kind'][] = ['identity', 'channel', 'rule', 'accept'];
/** A selection may hold thousands of findings, and each can need the channels ranked. */
const MOST_FINDINGS = 12;

/** Judges the channels that the fixes at the span will need. An editor asks for fixes whenever the cursor moves. */
export async function prepareFixesAt(assessment: Assessment, span: Span, pause: Pause): Promise<void> {
  const indexes = findingsAt(assessment, span).flatMap((finding) => {
    const transmitter = assessment.transmitters[finding.transmitterIndex ?? -1];
    return transmitter && wantsAChannel(finding, transmitter.proposal) ? transmitter.index : [];
  });
  for (const index of new Set(indexes)) await rankWithPauses(assessment, index, CHANNELS_HZ, pause);
  for (const finding of findingsAt(assessment, span))
    if (needsWayOut(assessment, finding)) await waysOutWithPauses(assessment, finding.transmitterIndex ?? -1, pause);
}

/** The fixes of the findings that touch the span. One that several findings share is offered once. */
export function quickFixesAt(assessment: Assessment, span: Span): QuickFix[] {
  const offered = new Map<string, QuickFix>();
  for (const finding of findingsAt(assessment, span)) {
    for (const fix of fixesFor(assessment, finding)) {
      const key = JSON.stringify(fix.edits);
      const known = offered.get(key) ?? { ...fix, findings: [] };
      known.findings.push(finding);
      offered.set(key, known);
    }
  }
  for (const fix of openItemFixesAt(assessment, span)) offered.set(fix.title, { ...fix, kind: 'rule', findings: [] });
  const fixes = [...offered.values()].sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
  // One rule can give both an error and a warning, and each is accepted by itself.
  return fixes.map((fix) => {
    const hasTwin = fix.kind === 'accept' && fixes.some((other) => other !== fix && other.title === fix.title);
    return hasTwin ? { ...fix, title: fix.title.replace('finding', fix.findings[0]?.severity ?? 'finding') } : fix;
  });
}

/** Entries for the list of fixes that open the picker: where no channel is free, or no frequency can be read. */
export function pickerOfferAt(assessment: Assessment, span: Span): PickerOffer | undefined {
  for (const finding of findingsAt(assessment, span)) {
    const transmitter = assessment.transmitters[finding.transmitterIndex ?? -1];
    if (!transmitter || finding.severity === 'info') continue;
    const { index, proposal } = transmitter;
    if (wantsAChannel(finding, proposal)) {
      const ranking = rankChannels(assessment, index);
      const blockage = describeBlockage(ranking, 1);
      if (!blockage) return undefined;
      const { ways = [], tried = [] } = needsWayOut(assessment, finding) ? waysOutOf(assessment, index) : {};
      const inVain = ways.length === 0 ? tried : [];
      return { finding, index, titles: [blockage, ...inVain, `${leastBlocked(ranking)}. Compare them…`] };
    }
    const onFrequency = finding.span.start === assessment.document.spanAt(['transmitters', index, 'frequency']).start;
    if (onFrequency && proposal.entry.unreadable.includes('frequency') && frequenciesFor(proposal).length > 0)
      return { finding, index, titles: ['Pick a channel…'] };
  }
  return undefined;
}

/** The first value that a fix leaves for the engineer to fill in, as a position in the text after it. */
export function blankLeftBy(text: string, edits: readonly TextEdit[]): Position | undefined {
  const inOrder = edits.toSorted((a, b) => a.span.start - b.span.start);
  for (const [index, { span, text: inserted }] of inOrder.entries()) {
    const upToBlank = /^[^]*?\w: (?:$|(?=[\r\n])|"(?="))/.exec(inserted)?.[0];
    if (upToBlank === undefined || !/[\r\n"]/.test(inserted)) continue;
    const before = applyEdits(text.slice(0, span.start), inOrder.slice(0, index)) + upToBlank;
    return TextDocument.create('', '', 0, before).positionAt(before.length);
  }
  return undefined;
}

function wantsAChannel(finding: Finding, proposal: Proposal): boolean {
  return finding.severity !== 'info' && isCuredByAChannel(finding, proposal) && usesPagingChannels(proposal.type);
}

function findingsAt({ findings }: Assessment, { start, end }: Span): Finding[] {
  return findings.filter(({ span }) => span.start <= end && start <= span.end).slice(0, MOST_FINDINGS);
}
