import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readApplication } from '../../server/src/application/document';
import { assess, Assessor } from '../../server/src/assessment/assess';
import { verdictOf } from '../../server/src/assessment/verdict';
import { applyEdits, editsFor } from '../../server/src/dialect/edits';
import { fixesFor } from '../../server/src/planning/fixes';
import { changesToMove } from '../../server/src/planning/move';
import { rankChannels } from '../../server/src/planning/rank-channels';
import { RULES } from '../../server/src/rules/catalogue';
import { APPLICANTS, example, siteNorth } from '../../server/src/rules/example';
import { assessed, sourcesOf } from '../support/findings';
import { keysOf, stationsOf, transmitter, types } from '../support/generated-cases';

const applicant = { client: APPLICANTS.client };
const transmitters = fc.array(transmitter, { minLength: 1, maxLength: 5 });
const BY_FREQUENCY = RULES.filter(
  ({ id, kind }) => kind === 'channel' || kind === 'allocation' || /condition|marine/.test(id),
).map(({ id }) => id);
const frequencyErrors = ({ findings }, indexes) =>
  findings.filter(
    ({ rule, severity, transmitterIndex }) =>
      severity === 'error' && BY_FREQUENCY.includes(rule) && indexes.includes(transmitterIndex),
  );
const groupOf = ({ transmitters: all }, index) => {
  const head = all[index].proposal.main ?? all[index].proposal;
  return all.flatMap(({ proposal }, at) => (proposal === head || proposal.main === head ? at : []));
};

describe('for any crowded site', () => {
  it('applying any offered channel leaves no frequency error, and brings none to the other transmitters', () => {
    let applied = 0;
    fc.assert(
      fc.property(stationsOf(20, 60), transmitters, types, (stations, proposals, kinds) => {
        const before = assessed(example(keysOf(proposals, kinds), { stations, applicant }));
        for (const finding of before.findings) {
          for (const fix of fixesFor(before, finding).filter(({ kind }) => kind === 'channel')) {
            const after = assess(readApplication(applyEdits(before.document.text, fix.edits)), before.sources);
            const everyone = proposals.map((_, index) => index);
            const harmed = (assessment) =>
              frequencyErrors(assessment, everyone).flatMap(({ rule, transmitterIndex, parties }) =>
                parties.map(({ station }) => `${transmitterIndex} ${rule} ${station.licence}`),
              );
            assert.deepEqual(frequencyErrors(after, groupOf(before, finding.transmitterIndex)), [], fix.title);
            assert.deepEqual(
              harmed(after).filter((harm) => !harmed(before).includes(harm)),
              [],
              fix.title,
            );
            applied++;
          }
        }
      }),
      { seed: 3, numRuns: 25, endOnFailure: true },
    );
    assert.ok(applied > 50, `Only ${applied} fixes were tried`);
  });

  it("a channel's status is what checking the file on that channel gives", () => {
    fc.assert(
      fc.property(stationsOf(30, 60), transmitter, (stations, proposal) => {
        const before = assessed(example(keysOf([proposal]), { stations, applicant }));
        for (const { frequencyHz, status, secondary, objections } of rankChannels(before, 0)) {
          const text = applyEdits(
            before.document.text,
            editsFor(before.document, changesToMove(before, 0, frequencyHz)),
          );
          const after = assess(readApplication(text), before.sources);
          // A warning that every channel shares is no reason to choose between them.
          const isShared = ({ rule }) => objections.some((objection) => objection.rule === rule && objection.shared);
          const verdict = verdictOf(
            after.findings.filter((finding) => finding.severity === 'error' || !isShared(finding)),
            false,
          );
          assert.equal(status, { fail: 'blocked', review: 'caution', pass: secondary ? 'caution' : 'free' }[verdict]);
        }
      }),
      { seed: 4, numRuns: 8, endOnFailure: true },
    );
  });

  it('reusing results across edits gives the findings of a fresh check', () => {
    const edit = fc.tuple(
      fc.constantFrom('insert', 'replace', 'remove', 'licence', 'pending', 'service'),
      fc.nat(),
      transmitter,
    );
    const told = ({ verdict, findings }) => [
      verdict,
      findings.map(({ rule, severity, span, message }) => ({ rule, severity, span, message })),
    ];
    fc.assert(
      fc.property(
        stationsOf(60, 120),
        transmitters,
        types,
        fc.array(edit, { minLength: 8 }),
        (stations, start, kinds, edits) => {
          const assessor = new Assessor();
          const keys = keysOf(start, kinds);
          const held = stations.flatMap((station, index) =>
            station.client && station.service === 'exterior' ? `${9_000_101 + index}/1` : [],
          );
          let sources = sourcesOf({ stations });
          let service;
          edits.forEach(([action, at, drawn], step) => {
            const [fresh] = keysOf([drawn]);
            const index = at % keys.length;
            if (action === 'insert') keys.splice(index, 0, { ...fresh, name: `New ${step}` });
            if (action === 'replace') keys[index] = { ...fresh, name: keys[index].name };
            if (action === 'remove' && keys.length > 1) keys.splice(index, 1);
            if (action === 'licence') keys[index] = { ...keys[index], licence: held[at % held.length] };
            if (action === 'service') service = service ? undefined : 'nationwide';
            if (action === 'pending') {
              const { pending } = sourcesOf({
                pending: { 'other.paging.yaml': example(fresh, { applicant: { name: 'Example Rival' } }).text },
              });
              sources = { ...sources, pending };
            }
            const document = readApplication(example(keys, { applicant, service }).text);
            assert.deepEqual(told(assessor.assess(document, sources)), told(assess(document, sources)));
          });
        },
      ),
      { seed: 5, numRuns: 25, endOnFailure: true },
    );
  });
});

describe('after an edit', () => {
  it('only the transmitters that it can affect are assessed again', () => {
    const checked = [];
    const spy = (rule) => ({
      ...rule,
      check: (proposal, subject) => (checked.push(`${proposal.name} ${rule.id}`), rule.check(proposal, subject)),
    });
    const assessor = new Assessor(RULES.map((rule) => (/^(reuse|receiver)-/.test(rule.id) ? spy(rule) : rule)));
    const sources = sourcesOf({});
    const file = [0, 9, 60, 200].map((km) => ({ name: `At ${km}`, site: siteNorth(km) }));
    const checkedAfter = (keys) => {
      checked.length = 0;
      assessor.assess(readApplication(example(keys).text), sources);
      return checked;
    };
    assert.equal(checkedAfter(file).length, 8);
    file[0].frequency = '148.2375';
    assert.deepEqual(checkedAfter(file), [
      'At 0 reuse-distance',
      'At 0 receiver-intermodulation',
      'At 9 receiver-intermodulation',
    ]);
    assert.deepEqual(checkedAfter([{ name: 'First', site: siteNorth(400) }, ...file]), [
      'First reuse-distance',
      'First receiver-intermodulation',
    ]);
  });
});
