/** Skips a vitest test aloud when a tool is missing, or fails it where KGLAB_REQUIRE_TOOLS says that all are there. */
export function requireTool(context, name, present) {
  if (present) return;
  if (process.env.KGLAB_REQUIRE_TOOLS) throw new Error(`${name} is missing, and KGLAB_REQUIRE_TOOLS is set.`);
  process.stderr.write(`SKIPPED "${context.task.name}": ${name} is missing.\n`);
  context.skip();
}
