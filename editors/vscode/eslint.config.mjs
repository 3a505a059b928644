// The lint rules for the extension's TypeScript.
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig({ ignores: ["dist"] }, typescript.configs.strictTypeChecked, {
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    "max-len": ["error", 100],
    "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
  },
});
