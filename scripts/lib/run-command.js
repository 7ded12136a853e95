/** Runs one of the `lanternfall` commands with the flags that npm was given. */
export async function runCommand(name) {
  // npm runs scripts from the package's root, but a path among the flags means one from where it was typed.
  process.chdir(process.env.INIT_CWD ?? '.');
  process.argv.splice(2, 0, name);
  await import('../../bin/lanternfall.js');
}
