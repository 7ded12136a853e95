// Runs the benchmarks that are named, or all of them. Each is loaded only when asked for: battles need no browser.
const BENCHES = {
  battles: async () => (await import('./battles.ts')).benchBattles(),
  maps: async () => (await import('./maps.ts')).benchMaps(),
};

const known = Object.keys(BENCHES);
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown === undefined) for (const name of asked.length > 0 ? asked : known) await BENCHES[name]();
else {
  console.error(`"${unknown}" is not one of ${known.join(', ')}.`);
  process.exitCode = 2;
}
