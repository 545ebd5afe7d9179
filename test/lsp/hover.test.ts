import assert from 'node:assert/strict';
import { APPLICATION } from '../../server/src/application/schema';
import { startServer } from '../support/lsp';
import { CONFLICTING, HEAD, PASSING, ROOF, sharedServer } from './fixture';

describe('hover', () => {
  const { open } = sharedServer();
  const hover = async (text: string, place: string) => (await open(text)).hover(place);

  it("gives a key's meaning, unit, limit and clause, however it is spelt", async () => {
    const shown = await hover(CONFLICTING.replace('eirp', 'EIRP'), 'EIRP');
    for (const part of [/radiated power/, /Unit: mW, W/, /Limit: Main: 500 W/, /RALI LM 2 Appendix A/])
      assert.match(shown, part);
  });

  it('has help for every key of the schema, even before it has a value', async () => {
    async function check(field, opening: string, indent: string) {
      for (const [key, inner] of Object.entries(field.keys)) {
        const text = `${opening}${key}:`;
        const document = await open(text);
        assert.ok((await document.hover(document.positionAt(opening.length)))?.includes(inner.meaning), text);
        if (inner.kind === 'map') await check(inner, `${text}\n${indent}  `, `${indent}  `);
        if (inner.item?.kind === 'map') await check(inner.item, `${text}\n${indent}- `, `${indent}  `);
      }
    }
    await check(APPLICATION, '', '');
  });

  it('explains a word, and says nothing of a comment or an unknown key', async () => {
    assert.match(await hover(CONFLICTING, 'main'), /sets the service area/);
    assert.equal(await hover(`# note\n${CONFLICTING}`, 'note'), undefined);
    assert.equal(await hover(`${CONFLICTING}colour: red`, 'colour'), undefined);
  });

  it('gives a channel its number, designation and status on one line, and then its nearest users', async () => {
    const shown = await hover(CONFLICTING, '148.9875');
    assert.match(
      shown,
      /^\*\*Channel 40\*\* · exterior primary · \*\*blocked\*\* here by Co-channel reuse distance {2}\n/,
    );
    assert.match(
      shown,
      /11\.1 km N \(000°\).*Example Fire Service \(9000101\/1\) · Example Peak\s+\S*55\.5 km S \(180°\)/,
    );
    assert.match(shown, /of 50 are free\. Best: 14/);
    assert.match(shown, /FICTIONAL/);
    assert.match(await hover(PASSING, '148.2125'), /^\*\*Channel 9\*\* .* \*\*free\*\* here/);
  });

  it('does not call a channel free with no register', async () => {
    const document = await (await startServer()).open('a.paging.yaml', PASSING);
    assert.match(await document.hover('148.2125'), /\*\*unknown\*\* here: there is no register/);
  });

  it("gives a site's register name, density area, nearest capital and co-sited stations", async () => {
    for (const [site, place] of [
      ['{ id: 900001 }', '900001'],
      ['{ latitude: -32.9005, longitude: 149 }', '-32.9005'],
    ]) {
      const shown = await hover(PASSING.replace(/site:[^]*/, `site: ${site}`), place);
      assert.match(shown, /Example Peak.*register site 900001/);
      assert.match(shown, /low density/);
      // 107 km south and 205 km east.
      assert.match(shown, /Nearest capital: Sydney, 23[12] km/);
      assert.match(shown, /1 licensee, with 1 station.*\nExample Fire Service · 148\.9875 MHz/);
    }
    assert.match(await hover(PASSING, '-33.0'), /No registered station within 200 m/);
  });

  it('shows what a position converts to', async () => {
    const at = (site: string, place: string) => hover(PASSING.replace(/site:[^]*/, `site: ${site}`), place);
    // Flinders Peak, in Geoscience Australia's worked examples: 37°57'03.72030"S 144°25'29.52440"E.
    assert.match(await at(`{ lat: 37°57'03.7203"S, lon: 144°25'29.5244"E }`, '37°'), /-37\.951033, 144\.424868 on/);
    assert.match(await at('{ grid: 55 273741.297 5796489.777 }', '55 '), /-37\.951033, 144\.424868 .*MGA grid/);
    // GDA94 lies about 5.5" north and 4.3" east of AGD66 here.
    assert.match(await at('{ lat: -33, lon: 149, datum: AGD66 }', '-33'), /-32\.998\d+, 149\.001\d+ .*from AGD66/);
    assert.match(await at('{ grid: 55 695500 6315200, datum: AGD66 }', '55 '), /from the AMG grid/);
  });

  it('gives a power in watts and dBm, with its derivation and its limit', async () => {
    assert.match(
      await hover(PASSING, '250 W'),
      /250 W\*\* · 54 dBm · EIRP · within the limit\s+Limit: 500 W \(57 dBm\)/,
    );
    assert.match(await hover(PASSING.replace('250 W', '501 W'), '501 W'), /over the limit/);
    // 43.98 dBm + 2.15 dB is 46.13 dBm.
    const shown = await hover(PASSING + ROOF, '25 W\n');
    assert.match(shown, /25 W \+ 2\.15 dBi \(assumed\) = 41 W \(46\.1 dBm\)\s+Limit: 83 W/);
  });

  it('does not say that a power is within a limit that it cannot tell', async () => {
    assert.doesNotMatch(await hover(`${PASSING}    baud: fast`, '250 W'), /within/);
    assert.doesNotMatch(await hover(`${PASSING.replace('250', '900')}    baud: 2400`, '900 W'), /within/);
  });

  it('looks up a licence and a client', async () => {
    const text = `${HEAD.replace('trans', '  client: 09000001\ntrans')}  - licence: 9000103/1\n  - licence: 5/1`;
    const shown = await hover(text, '9000103/1');
    assert.match(shown, /Granted.*\nExample Health Service \(client 9000001\) · the applicant/);
    assert.match(shown, /148\.4875 MHz · 100 W transmitter · Far Knob/);
    assert.match(await hover(text, '5/1'), /not in the register/);
    assert.match(await hover(text, '09000001'), /Example Health Service\s+1 licence in force/);
  });

  it('decodes an emission designator', async () => {
    const shown = await hover(`${PASSING}    emission: 16K0F2D`, '16K0');
    assert.match(shown, /16 kHz.*\n.*frequency modulation.*\n.*digital channel, on a subcarrier.*\n.*data/);
  });

  it('describes a main, and an accepted rule', async () => {
    assert.match(await hover(PASSING + ROOF, 'Hill\n    power'), /148\.2125 MHz · 250 W EIRP\s+22\.2 km from/);
    assert.match(await hover(`${PASSING}    accept: { rule: reuse-distance }`, 'reuse'), /§5\.1[^]*100 km/);
  });

  it('sends plain text to a client that takes no Markdown', async () => {
    const server = await startServer({ capabilities: { textDocument: { hover: { contentFormat: ['plaintext'] } } } });
    const document = await server.open('a.paging.yaml', PASSING.replace('Hill', 'A_*b*'));
    assert.match(await document.hover('-33.0'), /^A_\*b\*\n-33, 149 on GDA94\n/);
  });
});
