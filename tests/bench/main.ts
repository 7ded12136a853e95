// Runs the benchmarks that are named, or all of them. Each is loaded only when asked for: battles need no browser.
const BENCHES = {
  title: async () => (await import('./title.ts')).benchTitle(),
  crowd: async () => (await import('./crowd.ts')).benchCrowd(),
  doors: async () => (await import('./doors.ts')).benchDoors(),
  walk: async () => (await import('./walk.ts')).benchWalk(),
  saving: async () => (await import('./saving.ts')).benchSaving(),
  leaks: async () => (await import('./leaks.ts')).benchLeaks(),
  battles: async () => (await import('./battles.ts')).benchBattles(),
  online: async () => (await import('./online.ts')).benchOnline(),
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
