// The same lint rules for the scripts in the server's pages, which are not modules.
import { defineConfig } from "eslint/config";

import rules from "./eslint.config.mjs";

export default defineConfig(rules, {
  languageOptions: {
    sourceType: "script",
    parserOptions: { tsconfigRootDir: import.meta.dirname },
  },
  // The type checker knows the browser's names and those of the other scripts.
  rules: { "no-undef": "off" },
});
