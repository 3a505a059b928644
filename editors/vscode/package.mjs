// Builds the .vsix, with the server inside:
//   node package.mjs [--server BINARY] [--notices FILE] [--target PLATFORM] [--out FILE]
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";

import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const here = import.meta.dirname;
const root = resolve(here, "../..");
const dist = join(here, "dist");
const { values } = parseArgs({
  options: {
    server: { type: "string" },
    notices: { type: "string" },
    target: { type: "string" },
    out: { type: "string" },
  },
});
const target = values.target ?? `${process.platform}-${process.arch}`;
const program = target.startsWith("win32") ? "ids-lsp.exe" : "ids-lsp";
const packagePath = resolve(values.out ?? join(root, "dist", `ids-lsp-${target}.vsix`));

function buildServer() {
  execFileSync("cargo", ["build", "--release", "--locked", "--package", "ids-lsp"], {
    cwd: root,
    stdio: "inherit",
  });
  return resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "release", program);
}

rmSync(dist, { recursive: true, force: true });
cpSync(values.server ?? buildServer(), join(dist, program), { dereference: true });
cpSync(join(root, "LICENSE"), join(here, "LICENSE"));
if (values.notices) cpSync(values.notices, join(dist, "licences", basename(values.notices)));

// web-ifc is under the MPL, and is shipped as its authors published it, not bundled.
const webIfc = join(here, "node_modules/web-ifc");
for (const file of ["web-ifc-api-node.js", "web-ifc-node.wasm"]) {
  cpSync(join(webIfc, file), join(dist, "web-ifc", file));
}
cpSync(join(here, "web-ifc-notice.txt"), join(dist, "licences/web-ifc/NOTICE.txt"));

const common = /** @type {const} */ ({
  absWorkingDir: here,
  bundle: true,
  minify: true,
  metafile: true,
});
const builds = await Promise.all([
  build({
    ...common,
    entryPoints: { extension: "src/extension.ts", mesher: "src/viewer/worker/main.ts" },
    outdir: dist,
    platform: "node",
    target: "node20",
    alias: { "web-ifc": "./web-ifc/web-ifc-api-node.js" },
    external: ["vscode", "./web-ifc/web-ifc-api-node.js"],
  }),
  build({
    ...common,
    entryPoints: ["src/viewer/page/main.ts", "src/viewer/page/style.css"],
    outdir: join(dist, "viewer"),
    target: "chrome130",
  }),
]);

// The libraries' licences travel with them.
const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
const bundled = inputs.flatMap((input) => /^.*node_modules\/[^/]+/.exec(input) ?? []);
const libraries = [...bundled, "node_modules/web-ifc"];
for (const library of new Set(libraries)) {
  const folder = join(here, library);
  cpSync(folder, join(dist, "licences", basename(library)), {
    recursive: true,
    filter: (path) =>
      path === folder || (dirname(path) === folder && /^licen[cs]e/i.test(basename(path))),
  });
}

mkdirSync(dirname(packagePath), { recursive: true });
await createVSIX({
  cwd: here,
  packagePath,
  target,
  dependencies: false,
  allowMissingRepository: true,
});
