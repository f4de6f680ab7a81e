import { cpSync, existsSync, mkdtempSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fromRoot } from "../../.scripts/paths.js";
import { exec, tarball } from "./scratch.js";

/** Makes the scratch folder and packs the work tree into it. The result removes the folder. */
export default function pack(): () => void {
  const scratch = mkdtempSync(join(tmpdir(), "dictform-package-"));
  process.env.PACKAGE_SCRATCH = scratch;

  // Packing rebuilds dist/, which something else in the checkout may be reading.
  const copy = join(scratch, "source");
  const files = exec(fromRoot("."), "git", ["ls-files", "-z", "-co", "--exclude-standard"]);
  for (const file of files.split("\0")) {
    if (file && existsSync(fromRoot(file))) cpSync(fromRoot(file), join(copy, file));
  }
  symlinkSync(fromRoot("node_modules"), join(copy, "node_modules"));
  const name = exec(copy, "npm", ["pack"]).trim().split("\n").at(-1)!;
  renameSync(join(copy, name), tarball());

  return () => {
    if (process.env.KEEP_SCRATCH) console.log(`The installed apps are in ${scratch}`);
    else rmSync(scratch, { recursive: true, force: true });
  };
}
