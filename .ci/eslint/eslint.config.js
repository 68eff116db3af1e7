// The rules for browser scripts. Paths start at the checkout's top folder, where .ci/lint runs ESLint.
import { globSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import js from "@eslint/js";
import { defineConfig, globalIgnores, includeIgnoreFile } from "eslint/config";
import globals from "globals";

const olderScripts = readFileSync(".ci/eslint/older-scripts.txt", "utf8").split("\n").filter(Boolean);

// The scripts of each of these folders are joined into one strict function, so they see each other's top-level names.
const JOINED_FOLDERS = [
  "src/plugins/main/resources/org/anymark/plugins/internal/library",
  "src/plugins/main/resources/org/anymark/plugins/internal/search",
  "src/preview/main/resources/org/anymark/preview/internal",
];
const TOP_LEVEL_NAME = /^(?:(?:async )?function\*?|class|const|let) ([\w$]+)/gm;

function rulesForJoinedScripts(folder) {
  const parts = globSync(`${folder}/*.js`);
  return parts.map((part) => {
    const sharedNames = {};
    for (const other of parts.filter((path) => path !== part)) {
      for (const [declaration, name] of readFileSync(other, "utf8").matchAll(TOP_LEVEL_NAME)) {
        sharedNames[name] = declaration.startsWith("let ") ? "writable" : "readonly";
      }
    }
    return {
      files: [part.replaceAll("\\", "/")],
      languageOptions: { globals: sharedNames, parserOptions: { ecmaFeatures: { impliedStrict: true } } },
      rules: { "no-unused-vars": ["error", { vars: "local" }] },
    };
  });
}

export default defineConfig(
  includeIgnoreFile(resolve(".gitignore")),
  globalIgnores([".ci", "src/cli/test/golden", "src/cli/test/ordinary", ...olderScripts]),
  js.configs.recommended,
  {
    // A page that is opened from disk cannot load modules.
    languageOptions: { sourceType: "script", globals: globals.browser },
    rules: {
      "array-callback-return": "error",
      eqeqeq: ["error", "smart"],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      // Browsers define these, so a variable of such a name that was never declared would pass for one of theirs.
      "no-restricted-globals": ["error", "close", "event", "length", "name", "open", "parent", "status", "top"],
      "no-self-compare": "error",
      "no-template-curly-in-string": "error",
    },
  },
  // The first part of the theme's bundle declares it.
  { files: ["themes/**/*.js"], languageOptions: { globals: { anymarkTheme: "readonly" } } },
  JOINED_FOLDERS.map(rulesForJoinedScripts),
);
