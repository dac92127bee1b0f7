import type { CodegenConfig } from "@graphql-codegen/cli";

const config: CodegenConfig = {
  schema: "../graph/schema/*.graphql",
  documents: ["src/**/*.{ts,tsx}", "!src/gql/**"],
  config: {
    scalars: { ID: "string", Time: "string", JSON: "unknown", Upload: "File" },
    strictScalars: true,
    useTypeImports: true,
  },
  generates: {
    "src/gql/": { preset: "client", presetConfig: { fragmentMasking: false } },
    // No operation selects an ErrorCode, so the preset leaves that enum out.
    "src/gql/enums.ts": { plugins: ["typescript"], config: { onlyEnums: true, enumsAsConst: true } },
  },
};

export default config;
